// A page's clocks, for a test to drive.
import { devtoolsOf } from './page.js';

/** Stops the animation clock, so that only the test moves it. */
export async function freeze(page) {
  await (await devtoolsOf(page)).send('Animation.setPlaybackRate', { playbackRate: 0 });
}

/** For `before`: timers run only when `clock.advance(ms)` says so, and `clock.timers` holds those that are set. */
export const fakeClock = (page) =>
  page.evaluateOnNewDocument(() => {
    let now = 0;
    let lastId = 0;
    const timers = new Map();
    const { setTimeout, clearTimeout } = window;
    performance.now = () => now;
    window.setTimeout = (run, delay = 0) => (timers.set(++lastId, { run, due: now + delay }), lastId);
    window.clearTimeout = (id) => timers.delete(id);
    window.clock = {
      timers,
      /** Makes later timers real again, as axe needs. */
      release: () => void Object.assign(window, { setTimeout, clearTimeout }),
      advance(ms) {
        now += ms;
        for (const [id, { run, due }] of [...timers]) if (due <= now && timers.delete(id)) run();
      },
    };
  });

export const timerCount = (page, count) =>
  page.waitForFunction((count) => window.clock.timers.size === count, {}, count);
