// The harness of the browser tests, benchmarks and pictures. What drives one control is in controls/.
export * from './browser.js';
export * from './clock.js';
export * from './history.js';
export * from './page.js';
export * from './pixels.js';
export * from './pointer.js';
export * from './presets.js';
export * from './reading.js';
export * from './site.js';
export * from './user.js';
