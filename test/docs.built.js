import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { readComponents } from '../scripts/components.js';
import { manualPages } from '../scripts/reference.js';
import { root } from '../scripts/run.js';

const pages = globSync(['README.md', 'docs/*.md'], { cwd: root });

test('the reference in the manual is current (`npm run docs` rewrites it)', () => {
  for (const { text, fresh } of manualPages()) expect(text).toBe(fresh);
});

test('every property, method and event has a description', () => {
  const members = readComponents().flatMap(({ props, methods, events }) => [...props, ...methods, ...events]);
  expect(members.filter(({ docs }) => !docs).map(({ name, event }) => name ?? event)).toEqual([]);
});

test.each(pages)('the links and pictures of %s exist', (page) => {
  const targets = [...readFileSync(join(root, page), 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
    (match) => match[1],
  );
  expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
});
