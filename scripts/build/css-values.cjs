// Lets a stylesheet use figures that are defined once, in TypeScript.
//
// `$name` and `$name(a, b)` stand for an export of src/themes/css-values.ts, or of the `<sheet>.values.ts`
// beside the sheet. CommonJS, because that is how Stencil loads its config.
const { existsSync } = require('node:fs');
const { join } = require('node:path');
const { buildSync } = require('esbuild');

const THEME_VALUES = join(__dirname, '../../src/themes/css-values.ts');

function exportsOf(file) {
  const [{ text }] = buildSync({ entryPoints: [file], bundle: true, format: 'cjs', write: false }).outputFiles;
  const loaded = { exports: {} };
  new Function('module', text)(loaded);
  return loaded.exports;
}

/** Splits `(a, f(b, c))…` into its top-level arguments and the text after the closing bracket. */
function readArguments(text) {
  const args = [''];
  let depth = 0;
  for (let i = 1; i < text.length; i++) {
    const char = text[i];
    if (char === ')' && depth === 0) return [args.map((arg) => arg.trim()), text.slice(i + 1)];
    if (char === '(') depth++;
    if (char === ')') depth--;
    if (char === ',' && depth === 0) args.push('');
    else args[args.length - 1] += char;
  }
  throw new Error(`No closing bracket in "${text.slice(0, 40)}".`);
}

function substitute(css, values, file) {
  const match = /\$([a-z_]\w*)/i.exec(css);
  if (!match) return css;
  let value = values[match[1]];
  let rest = css.slice(match.index + match[0].length);
  if (value === undefined) throw new Error(`${file}: ${match[0]} is not exported by its .values.ts file or the theme.`);
  if (typeof value === 'function') {
    const [args, after] = readArguments(rest);
    value = value(...args.map((arg) => substitute(arg, values, file)));
    rest = after;
  }
  return css.slice(0, match.index) + value + substitute(rest, values, file);
}

function expandCss(css, file) {
  const own = file.replace(/\.css$/, '.values.ts');
  const values = { ...exportsOf(THEME_VALUES), ...(existsSync(own) ? exportsOf(own) : {}) };
  return substitute(
    css.replace(/\/\*[^]*?\*\//g, (comment) => comment.replaceAll('$', '')),
    values,
    file,
  );
}

const cssValues = () => ({
  name: 'css-values',
  pluginType: 'css',
  transform(code, id) {
    const [file] = id.split('?');
    return file.endsWith('.css') ? { id, code: expandCss(code, file) } : null;
  },
});

module.exports = { cssValues, expandCss };
