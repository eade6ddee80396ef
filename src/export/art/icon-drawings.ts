import { cached } from '../cached';
import type { Bitmap } from '../pixels/bitmap';
import { longSide, type Size } from '../pixels/rect';
import { drawingOf, footprint, type Icon } from './icon';
import { drawTogether } from './sprite';

/** Pixels along the longer side, up to which sizes are worth drawing together. */
const SMALL = 160;

const keyOf = ({ width, height }: Size): string => `${width} x ${height}`;

/** An icon at each size that is asked for, drawn once. */
export class IconDrawings {
  private readonly drawn = new Map<string, Promise<Bitmap>>();
  private readonly small: Map<string, Size>;
  private together?: Promise<Bitmap[]>;

  /** @param boxes Those that the icon is expected to be fitted to. */
  constructor(
    readonly icon: Icon,
    boxes: Size[],
  ) {
    const sizes = boxes.map((box) => footprint(icon, box)).filter((size) => longSide(size) <= SMALL);
    this.small = new Map(sizes.map((size) => [keyOf(size), size]));
  }

  private async draw(size: Size): Promise<Bitmap> {
    const { icon, small } = this;
    const index = [...small.keys()].indexOf(keyOf(size));
    if (index < 0) return icon.art.draw(drawingOf(icon, size).view, size);
    this.together ??= drawTogether(
      icon.art,
      [...small.values()].map((each) => drawingOf(icon, each)),
    );
    return (await this.together)[index];
  }

  /** The icon in its own colours, as large as fits in `box`. */
  fitted(box: Size): Promise<Bitmap> {
    const size = footprint(this.icon, box);
    return cached(this.drawn, keyOf(size), () => this.draw(size));
  }
}
