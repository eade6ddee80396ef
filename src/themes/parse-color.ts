import {
  converter,
  modeA98,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeProphoto,
  modeRec2020,
  modeRgb,
  modeXyz50,
  modeXyz65,
  parse,
  useMode,
} from 'culori/fn';
import { resolveAccent } from './accents';

/** sRGB channels and alpha, each 0 to 1. */
export interface Rgba {
  r: number;
  g: number;
  b: number;
  alpha: number;
}

// The colour spaces of CSS, and none of the library's others.
for (const mode of [
  modeRgb,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeOklab,
  modeOklch,
  modeLrgb,
  modeP3,
  modeRec2020,
  modeA98,
  modeProphoto,
  modeXyz50,
  modeXyz65,
]) {
  useMode(mode);
}

const clip = (channel: number = 0): number => Math.min(1, Math.max(0, channel));

function tryParse(color: string): ReturnType<typeof parse> {
  try {
    return parse(resolveAccent(color.trim().toLowerCase()));
  } catch {
    return undefined;
  }
}

/**
 * Reads an accent name or an absolute CSS colour, clipped to sRGB.
 * @throws TypeError if `color` is neither.
 */
export function parseColor(color: string): Rgba {
  const parsed = tryParse(color);
  if (!parsed) {
    throw new TypeError(
      `${JSON.stringify(color)} is not a colour. Give an accent name such as "cobalt" or an absolute CSS colour such as "#0050ef".`,
    );
  }
  const { r, g, b, alpha = 1 } = converter('rgb')(parsed);
  return { r: clip(r), g: clip(g), b: clip(b), alpha };
}
