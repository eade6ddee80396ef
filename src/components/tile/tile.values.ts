import {
  BADGE,
  BAND,
  CONTENT,
  CORNER_MARK,
  DIMENSIONS,
  INSET,
  LABEL,
  MARK,
  SCRIM,
  TEXT_TOP,
  WIDE_LINES,
  badgeFontSize,
  badgeInset,
  contentLines,
  markSize,
  type TextStyle,
} from '../../utils/tiles/geometry';
import { EYE } from '../../utils/motion/tilt';
import { tileWidth } from '../../utils/tiles/scale';
import type { TileSize } from '../../utils/tiles/fields';

const units = (length: number | string): string => `calc(${length}*var(--_u))`;

/** text-zoom.ts says why a font has a unit of its own. */
const fontUnits = (size: number): string => `calc(${size}*var(--_f))`;

const text = ({ fontSize, fontWeight, lineHeight }: TextStyle): string =>
  `font-size:${fontUnits(fontSize)};line-height:${units(lineHeight)}${fontWeight === LABEL.fontWeight ? '' : `;font-weight:${fontWeight}`}`;

/** A grid hands down the size of the cell to a tile that is wrapped in something. */
export const box = (size: TileSize): string =>
  `width:var(--_cell-width,${tileWidth(DIMENSIONS[size].width)});aspect-ratio:${DIMENSIONS[size].width}/${DIMENSIONS[size].height}`;

/** A hair over, so that a whole number of pixels is never rounded down to the fraction below. */
export const unitOf = (size: TileSize): string => `calc(100.001cqw/${DIMENSIONS[size].width})`;

/** The size of the mark for each length of count that changes it. */
export const markRules = (['medium', 'small'] as const)
  .flatMap((size) =>
    [0, 1, 2, 3]
      .filter((digits) => !digits || markSize(size, digits) !== markSize(size, 0))
      .map(
        (digits) =>
          `${size === 'small' ? '.small ' : ''}${digits ? `.digits${digits} ` : ''}.mark{font-size:${fontUnits(markSize(size, digits))}}`,
      ),
  )
  .join('');

export const lineRules = WIDE_LINES.map((style, i) => `.lines>:nth-child(${i + 1}){${text(style)}}`).join('');

export const linesOf = (size: TileSize): number => contentLines(size);
export const badgeInsetOf = (size: TileSize): string => units(badgeInset(size));
export const badgeFont = (digits: string): string => fontUnits(badgeFontSize(Number(digits)));

export const eyeDistance = `max(${EYE.least}px,${EYE.heights * 100}cqh)`;
export const weight = LABEL.fontWeight;
export const labelText = text(LABEL);
export const contentText = text(CONTENT);
export const inset = units(INSET);
export const band = units(BAND);
export const labelBottom = units((BAND - LABEL.lineHeight) / 2);
export const textTop = units(TEXT_TOP);
export const markGap = `${MARK.gap}em`;
export const cornerMark = fontUnits(CORNER_MARK.size);
export const cornerLabelEnd = units(CORNER_MARK.labelEnd);
export const badgeSize = units(BADGE.diameter);
export const badgePaint = `background:${BADGE.fill};color:${BADGE.color};font-weight:${BADGE.fontWeight}`;
export const scrim = `rgb(0 0 0/${SCRIM.opacity})`;
export const unfoldedBand = '#000b';
export const pictureInk = SCRIM.color;
