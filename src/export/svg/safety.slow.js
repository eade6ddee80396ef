import fc from 'fast-check';
import { ExportError } from '../index';
import { render } from '../../../test/harness/export/pictures.js';
import { SVG_SAMPLES } from '../../../test/harness/export/samples.js';
import { cleanCss } from './read/clean-css';

test('no mix of CSS pieces leaves a way to load something', () => {
  const piece = fc.constantFrom(
    'url(',
    'URL( ',
    'u',
    'rl(',
    '\\75 ',
    '\\r',
    'l(',
    '@import ',
    '@im',
    'port',
    '/*',
    '*/',
    '"',
    "'",
    ')',
    '(',
    ';',
    '#a',
    'x.png',
    '\\',
    '@font-face{',
    '}',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
      expect(cleanCss(pieces.join(''), () => {})).not.toMatch(/url\((?!"?#)|@import/i);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('a damaged SVG gives a tile or a plain error', async () => {
  const samples = ['inkscape.svg', 'illustrator.svg', 'figma.svg', 'use-symbol.svg'].map((name) =>
    Buffer.from(SVG_SAMPLES[name]),
  );
  const damage = fc.tuple(
    fc.constantFrom(...samples),
    fc.nat(2000),
    fc.nat(12),
    fc.constantFrom('', '<', '"', '&', '0', '-', '1e99', '\0'),
  );
  await fc.assert(
    fc.asyncProperty(damage, async ([sample, at, cut, added]) => {
      const start = at % sample.length;
      const icon = Buffer.concat([sample.subarray(0, start), Buffer.from(added), sample.subarray(start + cut)]);
      const result = await render({ icon, size: 'small' }).catch((error) => error);
      if (result.width !== 159) expect(result).toBeInstanceOf(ExportError);
    }),
    { seed: 1, numRuns: 150 },
  );
});
