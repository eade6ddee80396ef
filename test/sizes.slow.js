import { readEntries } from '../scripts/components.js';
import { BUDGETS, sizeOf } from '../scripts/sizes.js';

const controls = readEntries().filter(({ tags }) => tags.length);
const hasRuntime = (entry) => entry === 'flatphone' || controls.some(({ name }) => entry === `flatphone/${name}`);

test.each(Object.entries(BUDGETS))('%s, bundled alone, is at most %i bytes gzipped', async (entry, budget) => {
  const size = await sizeOf(entry);
  expect(size).toBeLessThanOrEqual(budget);
  // Less would mean that the bundler dropped the import.
  expect(size).toBeGreaterThan(hasRuntime(entry) ? 5_000 : 100);
});
