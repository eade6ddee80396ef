// What the tests and the picture of controls.css share.
import { readFileSync } from 'node:fs';

/** A settings page in plain HTML, as two forms. */
export const SAMPLE = readFileSync(new URL('../../../src/themes/controls.sample.html', import.meta.url), 'utf8');

/** Each drawn control at a known place, with `dir` either way: see `expectDrawn`. */
export const drawn = (dir) => `<div dir=${dir} style="display:grid;grid-auto-rows:50px;width:200px">
  <label>on<input type=checkbox role=switch checked></label><label>off<input type=checkbox role=switch></label>
  <label><input type=checkbox checked>tick</label><label><input type=radio checked>dot</label>
  <input type=range value=25 aria-label=slider><progress value=.25></progress></div>`;

/**
 * Checks the pixels of `drawn(dir)`, which starts `top` px down a screenshot.
 * @param colors The `ink`, the `fill` and the `ground`, each as `at` gives it or as a matcher.
 */
export function expectDrawn(shot, { dir, top = 0 }, { ink, fill, ground }) {
  const at = (x, y) => shot.at(dir === 'rtl' ? 199 - x : x, top + y);
  expect({
    on: [at(155, 22), at(183, 22), at(193, 22)],
    off: [at(140, 72), at(175, 72)],
    // A tick is not mirrored.
    tick: [shot.at(dir === 'rtl' ? 186 : 10, top + 125), at(12, 114)],
    dot: [at(12, 172), at(4, 172)],
    slider: [at(10, 222), at(52, 215), at(10, 215)],
    progress: at(10, 258),
  }).toEqual({
    on: [fill, ground, ink],
    off: [ink, ground],
    tick: [ink, ground],
    dot: [ink, ground],
    slider: [fill, ink, ground],
    progress: fill,
  });
  for (const y of [222, 258]) for (const color of [fill, ground]) expect(at(150, y)).not.toEqual(color);
}

/** Runs in a page: the computed styles that make the look of each match. */
export const looks = (selector) =>
  [...document.querySelectorAll(selector)].map((element) => {
    const style = getComputedStyle(element);
    const properties = `display color background-color font-family font-size font-weight line-height text-transform
      text-decoration-line margin padding border-width border-radius height`.split(/\s+/);
    return [element.localName, ...properties.map((name) => `${name}: ${style.getPropertyValue(name)}`)];
  });
