import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';

const read = (file) => readFileSync(file, 'utf8');

test('no source file in utils names a tag', () => {
  const tags = globSync('src/components/**/*.tsx').flatMap(
    (file) => /tag: '(phone-[\w-]+)'/.exec(read(file))?.[1] ?? [],
  );
  // Not a custom property or an attribute that begins or ends like one, such as --phone-tile-size.
  const tag = new RegExp(`(?<![\\w-])(${tags.join('|')})(?![\\w-])`, 'g');
  const files = globSync('src/utils/**/*.{ts,tsx,css}');
  expect(tags).toContain('phone-pivot-item');
  expect(files).toContain('src/utils/elements/traits.ts');
  expect(files.flatMap((file) => (read(file).match(tag) ?? []).map((name) => `${file}: ${name}`))).toEqual([]);
});
