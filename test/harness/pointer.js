// Real touch, mouse and trackpad input. Touches carry their own times, so a busy machine does not change their speed.
import { devtoolsOf, frames } from './page.js';

const STEPS = 4;

/** Puts a finger down. `to` moves it in one step and `by` in several, over `ms`. */
export async function touch(page, x, y) {
  const devtools = await devtoolsOf(page);
  let time = Math.max(Date.now(), page.touchTime ?? 0);
  const send = (type, touchPoints = []) => {
    page.touchTime = time;
    return devtools.send('Input.dispatchTouchEvent', { type, touchPoints, timestamp: time / 1000 });
  };
  await send('touchStart', [{ x, y }]);
  const finger = {
    to(nextX, nextY, ms = 16) {
      [x, y, time] = [nextX, nextY, time + ms];
      return send('touchMove', [{ x, y }]);
    },
    async by(across, down = 0, ms = 1600) {
      for (let i = 0; i < STEPS; i++) await finger.to(x + across / STEPS, y + down / STEPS, ms / STEPS);
      await frames(page);
      return finger;
    },
    /** @param ms How long it rests first. */
    lift(ms = 0) {
      time += ms;
      return send('touchEnd');
    },
    cancel: () => send('touchCancel'),
  };
  return finger;
}

export const tapAt = async (page, x, y) => (await touch(page, x, y)).lift();

/** A whole drag, slow unless `ms` says otherwise. */
export async function swipe(page, across, { x = across < 0 ? 280 : 60, y = 400, down = 0, ms } = {}) {
  const finger = await touch(page, x, y);
  await finger.by(across, down, ms);
  await finger.lift();
}

export async function mouseDrag(page, x, y, across) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + across, y, { steps: STEPS });
  await page.mouse.up();
}

/** The steps of one stroke, sent together so that no pause comes between them. */
export async function stroke(page, steps, { x = 180, y = 400 } = {}) {
  await page.mouse.move(x, y);
  await Promise.all(steps.map(([deltaX, deltaY = 0]) => page.mouse.wheel({ deltaX, deltaY })));
}
