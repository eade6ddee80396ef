// A tile's pictures and turns.
import { frames } from '../index.js';

/** Page options under which a pixel is a tile unit and the first tile is at the origin. */
export const UNITS = { height: 720, head: '<style>body{margin:0;--phone-tile-size:336px}</style>' };

/** Waits until every picture within a control has loaded or failed, and is painted. */
export async function artSettled(page) {
  await frames(page);
  await page.waitForFunction(() =>
    [...document.querySelectorAll('*')]
      .flatMap((node) => [...(node.shadowRoot?.querySelectorAll('img') ?? [])])
      .every((image) => image.complete && image.hasAttribute('art')),
  );
  await frames(page);
}

/** On a frozen page, starts a turn. */
export async function startTurn(page, selector = 'phone-tile') {
  const tile = await page.$(selector);
  await tile.evaluate((tile) => void (tile.turn = tile.next()));
  await page.waitForFunction((tile) => tile.shadowRoot.getAnimations().some((a) => !a.animationName), {}, tile);
  await frames(page);
}

/** Moves a turn to a share of its length. At 1, waits for it to end. */
export async function seek(page, share, selector = 'phone-tile') {
  await page.$eval(
    selector,
    async (tile, share) => {
      for (const animation of tile.shadowRoot.getAnimations().filter((a) => !a.animationName)) {
        if (share === 1) animation.finish();
        else animation.currentTime = share * animation.effect.getTiming().duration;
      }
      if (share === 1) await tile.turn;
    },
    share,
  );
  await frames(page);
}

/** Waits until something in the first tile's shadow root matches. */
export const untilInside = (page, selector) =>
  page.waitForFunction(
    (selector) => !!document.querySelector('phone-tile').shadowRoot.querySelector(selector),
    {},
    selector,
  );
