import { scrollerOf } from '../../utils/elements/scroller';
import { EASE_OUT } from '../../utils/motion/easing';
import { play } from '../../utils/motion/play';

/** Zoomed out, a grid takes this share of the screen's height, which leaves room for a heading, within these scales. */
const SHARE = 0.8;
const SCALE = { least: 0.2, most: 0.5 };

const TIMING = { duration: 350, easing: EASE_OUT };

/** Scales a grid down about the middle of its top edge, or back up. Its margin gives back the height that it saves. */
function fit(grid: HTMLElement, zoomed: boolean): void {
  const { style } = grid;
  style.marginBottom = style.scale = '';
  if (!zoomed || !grid.offsetHeight) return;
  const { top, bottom } = scrollerOf(grid);
  const scale = Math.min(SCALE.most, Math.max(SCALE.least, (SHARE * (bottom - top)) / grid.offsetHeight));
  style.marginBottom = `${(scale - 1) * grid.offsetHeight}px`;
  style.scale = `${scale}`;
}

export class Zoom {
  /** What the next zoom brings to the middle of the screen. */
  place?: Element;
  private isOut = false;

  /** Zooms out or in, from where the grid is now. */
  follow(grid: HTMLElement, zoomed: boolean): void {
    const { place } = this;
    this.place = undefined;
    if (zoomed === this.isOut) return;
    this.isOut = zoomed;
    const from = grid.getBoundingClientRect();
    for (const animation of grid.getAnimations?.() ?? []) animation.finish();
    fit(grid, zoomed);
    if (!from.width) return;
    (place ?? grid).scrollIntoView({ block: place ? 'center' : 'nearest', behavior: 'instant' });
    const to = grid.getBoundingClientRect();
    const scale = Number(grid.style.scale || 1);
    const translate = [`0 ${from.top - to.top}px`, '0 0'];
    const frames = { translate, scale: [`${(scale * from.width) / to.width}`, `${scale}`] };
    // Firefox keeps the scrolling room of the first frame until the next layout.
    play(grid, frames, TIMING).then(() => this.refit(grid));
  }

  /** For when the grid's size has changed. */
  refit(grid: HTMLElement): void {
    if (this.isOut) fit(grid, true);
  }
}
