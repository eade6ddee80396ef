import { STILL, axeFindings, flat, useBrowser } from '../../../test/harness/index.js';
import { accents } from '../../themes/accents';
import { artSettled } from '../../../test/harness/controls/tile.js';

const session = useBrowser();

test.each(['dark', 'light'])('axe finds nothing in the %s theme with any accent, on either face', async (theme) => {
  const tiles = `<phone-tile href=#a label=Mail count=3 icon="${flat('red')}" back-label=Inbox back-content=News></phone-tile>
    <phone-tile template=iconic size=wide label=Mail count=12 wide-content-1=One wide-content-2=Two></phone-tile>
    <phone-tile href=#a size=small template=iconic label=Mail count=12></phone-tile>
    <phone-tile transparent label=Clear></phone-tile>`;
  const page = await session.open(
    Object.keys(accents)
      .map(
        (name) =>
          `<phone-tile-grid columns=12 data-phone-accent=${name}>${tiles}<phone-tile label=Own plate-color=${name}></phone-tile></phone-tile-grid>`,
      )
      .join(''),
    { theme, height: 2800, media: STILL },
  );
  expect(await axeFindings(page)).toEqual([]);
  await page.$$eval('phone-tile', (tiles) => Promise.all(tiles.map((tile) => tile.next())));
  await artSettled(page);
  expect(await axeFindings(page)).toEqual([]);
});
