// Lets a stylesheet use figures that are defined once, in TypeScript.
//
// `$name` and `$name(a, b)` stand for an export of a `.values.ts` file. The nearest has it: the one named for the
// sheet, then those in the sheet's folder, then those in src/utils, the easings and the theme.
// CommonJS, because that is how Stencil loads its config.
const { basename, dirname, join } = require('node:path');
const { buildSync } = require('esbuild');
const { globSync } = require('tinyglobby');

const SOURCE = join(__dirname, '../../src');
const SHARED = ['utils/**/*.values.ts', 'utils/motion/easing.ts', 'themes/css-values.ts'];

/** A process builds once, so a file is read once. */
const loadedFiles = new Map();

function exportsOf(file) {
  if (!loadedFiles.has(file)) {
    const [{ text }] = buildSync({ entryPoints: [file], bundle: true, format: 'cjs', write: false }).outputFiles;
    const loaded = { exports: {} };
    new Function('module', text)(loaded);
    loadedFiles.set(file, loaded.exports);
  }
  return loadedFiles.get(file);
}

/** The files that a sheet takes its values from, in groups, the nearest first. */
function scopesOf(sheet) {
  const find = (patterns, cwd) => globSync(patterns, { cwd, absolute: true });
  const beside = find('*.values.ts', dirname(sheet));
  const own = beside.filter((file) => basename(file, '.values.ts') === basename(sheet, '.css'));
  return [own, beside, find(SHARED, SOURCE)];
}

function valueOf(name, scopes, sheet) {
  for (const scope of scopes) {
    const files = scope.filter((file) => name in exportsOf(file));
    if (files.length > 1) throw new Error(`${sheet}: $${name} is in ${files.join(' and ')}. Rename one of them.`);
    if (files.length) return exportsOf(files[0])[name];
  }
  throw new Error(`${sheet}: $${name} is not exported by a .values.ts file beside it, one in src/utils, or the theme.`);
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

function substitute(css, lookUp) {
  const match = /\$([a-z_]\w*)/i.exec(css);
  if (!match) return css;
  let value = lookUp(match[1]);
  let rest = css.slice(match.index + match[0].length);
  if (typeof value === 'function') {
    const [args, after] = readArguments(rest);
    value = value(...args.map((arg) => substitute(arg, lookUp)));
    rest = after;
  }
  return css.slice(0, match.index) + value + substitute(rest, lookUp);
}

function expandCss(css, file) {
  const scopes = scopesOf(file);
  const code = css.replace(/\/\*[^]*?\*\//g, (comment) => comment.replaceAll('$', ''));
  return substitute(code, (name) => valueOf(name, scopes, file));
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
