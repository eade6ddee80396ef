import fc from 'fast-check';
import { loadArt } from '../art/load-art';
import { ExportError } from '../problems';
import { DRAWN_ALIKE, WITH_TEXT } from '../../../test/harness/export/svg-cases.js';

test('damaged CSS gives a picture or a plain error', async () => {
  const damage = fc.tuple(
    fc.constantFrom(...Object.values({ ...DRAWN_ALIKE, ...WITH_TEXT })),
    fc.nat(2000),
    fc.nat(6),
    fc.constantFrom('', '(', ')', '{', '}', ',', '-', '%', '1e999', ' ', ';', '\\', '()'),
  );
  await fc.assert(
    fc.asyncProperty(damage, async ([sample, at, cut, added]) => {
      const start = at % sample.length;
      const source = Buffer.from(sample.slice(0, start) + added + sample.slice(start + cut));
      await loadArt(source, { fonts: [], warn() {} }).then(
        (art) => expect(art).toBeTruthy(),
        (error) => expect(error).toBeInstanceOf(ExportError),
      );
    }),
    { seed: 1, numRuns: 300 },
  );
});
