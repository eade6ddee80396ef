import { BUDGETS, gzippedSize } from '../scripts/sizes.js';

test.each(Object.entries(BUDGETS))('%s, bundled alone, is at most %i bytes gzipped', async (entry, budget) => {
  const size = await gzippedSize(`import '${entry}';`);
  expect(size).toBeLessThanOrEqual(budget);
  // Less than the runtime alone would mean that the bundler dropped the import.
  expect(size).toBeGreaterThan(5_000);
});
