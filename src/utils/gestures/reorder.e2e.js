import { buildSync } from 'esbuild';
import { frames, gives, touch, useBrowser } from '../../../test/harness/index.js';

const session = useBrowser();
const [{ text: code }] = buildSync({
  entryPoints: ['src/utils/gestures/reorder.ts'],
  bundle: true,
  globalName: 'gestures',
  write: false,
}).outputFiles;

/** Thirty rows of 50 px in a view of 400 px. Only the first, which is the one to carry, is drawn. */
async function open() {
  const page = await session.open(
    `<style>body{margin:0}</style><div id=view style="height:400px;overflow:auto"><div id=area style="height:1500px">
      <div id=row style="height:50px;touch-action:none"></div></div></div>`,
    { touch: true, width: 360, script: '' },
  );
  await page.addScriptTag({ content: code });
  await page.evaluate(() => {
    const { Reorder, followGrip } = window.gestures;
    const [area, row] = document.querySelectorAll('#area,#row');
    const index = () => window.reorder.place ?? 0;
    const sortable = {
      area,
      draw: ({ y }) => (row.style.translate = `0 ${y}px`),
      placeAt: ({ y }) => (Math.round(y / 50) === index() ? undefined : Math.round(y / 50)),
      makeWay: () => window.reorder.placed({ x: 0, y: index() * 50, width: area.offsetWidth, height: 50 }),
    };
    window.drops = [];
    row.addEventListener('pointerdown', (press) => {
      function lift() {
        window.reorder = new Reorder(sortable, press);
        sortable.makeWay();
      }
      followGrip(press, lift, {
        move: (pointer) => window.reorder.moveTo(pointer),
        end: (release) => window.drops.push(window.reorder.end(release) ?? 'none'),
      });
    });
  });
  return page;
}

test('a row held at the edge is carried through places that are not drawn, to the last and back to the first', async () => {
  const page = await open();
  const finger = await touch(page, 100, 25);
  await finger.by(0, 370);
  await gives(page, '[reorder.place, view.scrollTop]', [29, 1100]);
  await finger.by(0, -390);
  await gives(page, '[reorder.place, view.scrollTop]', [0, 0]);
  await finger.lift();
  await gives(page, 'drops', [0]);
});

test('a tap lifts nothing, and a cancelled pointer drops nothing and stops the scrolling', async () => {
  const page = await open();
  await (await touch(page, 100, 25)).lift();
  const finger = await touch(page, 100, 25);
  await finger.by(0, 310);
  await gives(page, 'view.scrollTop > 0', true);
  await finger.cancel();
  await gives(page, 'drops', ['none']);
  const stoppedAt = await page.evaluate('view.scrollTop');
  await frames(page);
  expect([stoppedAt < 1100, await page.evaluate('view.scrollTop')]).toEqual([true, stoppedAt]);
});
