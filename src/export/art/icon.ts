// An icon made ready for tiles: checked for the classic mistakes, and fitted to any box.
import { centred, whole, type Rect, type Size } from '../pixels/rect';
import { ExportError, type Warn } from '../problems';
import type { Art } from './art';
import { removeBackdrop } from './backdrop';
import { coloringOf } from './colors';
import { findInk } from './ink';
import type { Drawing } from './sprite';

/** Art that is solid over this share of its bounds has a backdrop. A rounded square passes it, and a circle does not. */
const BACKDROP_COVER = 0.9;

/** Other colours count from these shares of the ink: a small drawing on a large page, and a detail of a logo. */
const ART_ON_BACKDROP = 0.0002;
const DETAIL = 0.02;

export interface Icon {
  art: Art;
  /** The bounds of the ink. */
  ink: Rect;
  /** The part of the art that is fitted to a box. */
  frame: Rect;
  hasBackdrop: boolean;
  multicolored: boolean;
}

export async function prepareIcon(art: Art, trim: boolean, removeBackground: boolean, warn: Warn): Promise<Icon> {
  const ink = await findInk(art);
  const { cover, otherColors } = coloringOf(ink);
  // A plain square or bar is a fair icon. A raster with no clear pixel at all has lost its transparency.
  const opaqueRaster = !art.svg && cover === 1 && ink.bounds.width === art.width && ink.bounds.height === art.height;
  const hasBackdrop = opaqueRaster || (cover >= BACKDROP_COVER && otherColors >= ART_ON_BACKDROP);
  if (hasBackdrop && removeBackground) return prepareIcon(await removeBackdrop(art, ink, warn), trim, false, warn);
  return {
    art,
    ink: ink.bounds,
    frame: trim ? ink.bounds : whole(art),
    hasBackdrop,
    multicolored: otherColors >= DETAIL,
  };
}

/** Refuses or warns of art that loses too much as a silhouette. */
export function checkSilhouette({ hasBackdrop, multicolored }: Icon, warn: Warn): void {
  if (hasBackdrop) {
    throw new ExportError(
      'The art is on an opaque backdrop, so its silhouette would be a solid block. Take the backdrop out with ' +
        '--remove-background (removeBackground: true), or keep the colours with --icon-color original (iconColor: "original").',
    );
  }
  if (multicolored) {
    warn('The art has several colours, which merge in a silhouette. Keep them with --icon-color original.');
  }
}

/** Pixels per unit of the art when the icon is fitted to `box`. */
export const fitScale = ({ frame }: Icon, box: Size): number =>
  Math.min(box.width / frame.width, box.height / frame.height);

/** The pixels of `box` that the fitted icon touches: centred in it exactly. */
export function footprint(icon: Icon, box: Size): Size {
  const scale = fitScale(icon, box);
  const side = (room: number, length: number): number =>
    Math.max(1, room - 2 * Math.floor((room - length * scale) / 2 + 1e-6));
  return { width: side(box.width, icon.frame.width), height: side(box.height, icon.frame.height) };
}

/** What to draw for the icon to fill `size`, which is a footprint. */
export function drawingOf(icon: Icon, size: Size): Drawing {
  const scale = fitScale(icon, size);
  return { size, view: centred({ width: size.width / scale, height: size.height / scale }, icon.frame) };
}
