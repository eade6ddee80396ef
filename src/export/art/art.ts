import { WHITE, clear, filled, paint, type Bitmap } from '../pixels/bitmap';
import { rasterize, resample } from '../pixels/codec';
import { intersection, mapped, snapped, whole, type Rect, type Size } from '../pixels/rect';
import { serialize, type SvgElement } from '../svg/tree';

/** A picture of either kind. Its size is that of its canvas, in its own units. */
export interface Art extends Size {
  /** The cleaned document, if it is an SVG. Otherwise the units are pixels. */
  svg?: SvgElement;
  /** Draws `view`, which may reach past the canvas, stretched to `size`. */
  draw(view: Rect, size: Size): Promise<Bitmap>;
}

/** @param svg A cleaned root that is on its page. */
export function vectorArt(svg: SvgElement): Art {
  const markup = serialize(svg);
  return {
    svg,
    width: Number(svg.attributes.width),
    height: Number(svg.attributes.height),
    draw: (view, size) => rasterize(markup, view, size),
  };
}

export function rasterArt(bitmap: Bitmap): Art {
  const canvas = whole(bitmap);
  return {
    width: bitmap.width,
    height: bitmap.height,
    async draw(view, size) {
      const crop = snapped(intersection(view, canvas));
      crop.x = Math.min(crop.x, canvas.width - crop.width);
      crop.y = Math.min(crop.y, canvas.height - crop.height);
      const place = snapped(mapped(intersection(view, canvas), view, whole(size)));
      const part = await resample(bitmap, crop, place);
      if (part.width === size.width && part.height === size.height) return part;
      const padded = filled(size, clear(WHITE));
      paint(padded, part, place);
      return padded;
    },
  };
}
