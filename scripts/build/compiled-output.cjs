// Two corrections to the code that Stencil compiles, as Rollup plugins.

/** Stencil gives each static JSX element a 40-digit hash for a key. Hashes do not compress; four digits tell siblings apart. */
const shortKeys = {
  name: 'short-keys',
  renderChunk: (code) => code.replace(/(key: ['"][\da-f]{4})[\da-f]{36}(['"])/g, '$1$2'),
};

/**
 * In the custom-elements build, a property's default is assigned in the element's constructor, where it would replace
 * a value that the page set before the tag was defined.
 */
const keepEarlyProperties = {
  name: 'keep-early-properties',
  renderChunk: (code) =>
    code.replace(/this\.__attachShadow\(\);[^]*?\n {4}\}/g, (fields) =>
      fields.replace(/^( {8}this\.\w+) = (?!createEvent)/gm, '$1 ??= '),
    ),
};

module.exports = { keepEarlyProperties, shortKeys };
