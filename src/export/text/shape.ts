// One line of text as glyphs from left to right, shaped by HarfBuzz as in a browser.
import { createRequire } from 'node:module';
import type { Bidi } from 'bidi-js';
import { fontWith, graphemesOf } from './coverage';
import type { FontFile, FontSet } from './fonts';

/** Lengths are in ems, and `y` grows upward from the baseline. */
export interface Glyph {
  file: FontFile;
  id: number;
  x: number;
  y: number;
  /** The stretch of text that it is part of. */
  text: string;
}

export interface ShapedLine {
  glyphs: Glyph[];
  width: number;
}

export type Direction = 'ltr' | 'rtl';

interface Run {
  file: FontFile;
  level: number;
  start: number;
  text: string;
}

let algorithm: Bidi | undefined;
const bidi = (): Bidi => (algorithm ??= (createRequire(import.meta.url)('bidi-js') as () => Bidi)());

/** By the first letter, as `dir="auto"` has it. */
export const directionOf = (text: string): Direction =>
  bidi().getEmbeddingLevels(text).paragraphs[0]?.level ? 'rtl' : 'ltr';

/** Stretches of one font and direction, from left to right. */
function runsOf(text: string, fonts: FontFile[], direction: Direction): Run[] {
  const embedding = bidi().getEmbeddingLevels(text, direction);
  const runs: Run[] = [];
  let start = 0;
  for (const grapheme of graphemesOf(text)) {
    const [file, level] = [fontWith(grapheme, fonts) ?? fonts[0], embedding.levels[start]];
    const last = runs.at(-1);
    if (last?.file === file && last.level === level) last.text += grapheme;
    else runs.push({ file, level, start, text: grapheme });
    start += grapheme.length;
  }
  const order = bidi().getReorderedIndices(text, embedding);
  return runs.sort((a, b) => order.indexOf(a.start) - order.indexOf(b.start));
}

export function shapeLine(
  harfBuzz: FontSet['harfBuzz'],
  text: string,
  fonts: FontFile[],
  direction: Direction,
): ShapedLine {
  const glyphs: Glyph[] = [];
  const buffer = new harfBuzz.Buffer();
  let width = 0;
  for (const run of runsOf(text, fonts, direction)) {
    const { file } = run;
    const { upem } = file.face;
    buffer.reset();
    buffer.addText(run.text);
    buffer.setDirection(run.level % 2 ? harfBuzz.Direction.RTL : harfBuzz.Direction.LTR);
    // Left unset, the language would be the machine's.
    buffer.setLanguage('und');
    buffer.guessSegmentProperties();
    harfBuzz.shape(file.font, buffer);
    const positions = buffer.getGlyphPositions();
    buffer.getGlyphInfos().forEach(({ codepoint: id }, i) => {
      const { xAdvance, xOffset, yOffset } = positions[i];
      if (id) glyphs.push({ file, id, x: width + xOffset / upem, y: yOffset / upem, text: run.text });
      width += xAdvance / upem;
    });
  }
  return { glyphs, width };
}
