// Each `<release>.storage.json` is the localStorage that the release left after a user had pinned two tiles to this
// Start screen, moved and resized "phone", and unpinned "games".
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { root } from '../../scripts/run.js';
import { shows } from '../harness/controls/tile-grid.js';
import { useBrowser } from '../harness/index.js';

const session = useBrowser();
const here = join(root, 'test/released');

const START = `<phone-tile-grid editable storage-key=start columns=6 style=width:600px>
  <phone-tile name=phone label=phone href=#phone></phone-tile>
  <phone-tile href=/mail label=mail></phone-tile>
  <phone-tile label=Música size=wide></phone-tile>
  <phone-tile name=games label=games></phone-tile>
</phone-tile-grid>`;

test.each(globSync('*.storage.json', { cwd: here }))('the Start screen in %s opens whole', async (record) => {
  const stored = JSON.parse(readFileSync(join(here, record), 'utf8'));
  const before = (page) => page.evaluateOnNewDocument((items) => Object.assign(localStorage, items), stored);
  const page = await session.open(START, { before });
  await shows(page, 'mail phone:small Música:wide Zoë Inbox:wide');
  const pins = await page.evaluate(
    "import('/dist/flatphone/index.esm.js').then((all) => all.createPins('start').list())",
  );
  expect(pins).toEqual(JSON.parse(stored['start:pins']).pins);
  expect([await page.evaluate('({ ...localStorage })'), page.warnings]).toEqual([stored, []]);
});
