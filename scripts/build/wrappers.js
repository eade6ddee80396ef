// Compiles src/react, with the wrappers that Stencil generated, and src/vue, and writes JSX types for the bare tags.
import { readFile } from 'node:fs/promises';
import { dirname, posix } from 'node:path';
import { glob } from 'tinyglobby';
import { classNameOf, readComponents } from '../components.js';
import { node } from '../run.js';
import { writeReactIndex } from './entries.js';
import { write } from './write.js';

/** Where each import of tsconfig.wrappers.json's `paths` lands in the package. */
const TARGETS = [
  [/^@stencil\/react-output-target\/runtime$/, 'dist/react/create-component.js'],
  [/^flatphone(\/dist\/components)?$/, 'dist/types/index.js'],
  [/^flatphone\//, ''],
];

function localImport(file, specifier) {
  if (specifier.startsWith('.')) return specifier.replace(/(\.js)?$/, '.js');
  const [pattern, target] = TARGETS.find(([each]) => each.test(specifier)) ?? [];
  if (!pattern) return specifier;
  return posix.relative(dirname(file), specifier.replace(pattern, target)).replace(/^(?!\.)/, './');
}

function tagType({ tag, props, events }) {
  const name = classNameOf(tag);
  const members = [
    ...props.map((prop) => [prop.attr ?? prop.name, `Components.${name}['${prop.name}']`, prop.docs]),
    ...events.map(({ event, docs }) => [
      `on${event}`,
      `(event: Tags.${name}CustomEvent<HTML${name}ElementEventMap['${event}']>) => void`,
      docs,
    ]),
  ];
  const lines = members.map(
    ([key, type, docs]) => `        /** ${docs.replaceAll('\n', ' ')} */\n        '${key}'?: ${type};\n`,
  );
  return `      '${tag}': Tag<HTML${name}Element, {\n${lines.join('')}      }>;\n`;
}

const jsxTypes = (components) => `import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type * as Tags from '../types/index.js';
import type { Components } from '../types/index.js';

type Tag<E, Own> = Omit<DetailedHTMLProps<HTMLAttributes<E>, E>, keyof Own> & Own & { class?: string };

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
${components.map(tagType).join('')}    }
  }
}
`;

export async function buildWrappers() {
  await writeReactIndex();
  node(['node_modules/typescript/bin/tsc', '-p', 'tsconfig.wrappers.json']);
  for (const file of await glob('dist/{react,vue}/**/*.{js,ts}')) {
    const code = await readFile(file, 'utf8');
    await write(
      file,
      code.replace(/(from |import[( ])['"]([^'"]+)['"]/g, (_, before, path) => `${before}'${localImport(file, path)}'`),
    );
  }
  await write('dist/react/jsx.d.ts', jsxTypes(readComponents()));
  await write('dist/react/jsx.js', 'export {};\n');
}
