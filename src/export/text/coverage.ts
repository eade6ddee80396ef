// Which font draws which character.
import { ExportError } from '../problems';
import type { FontFile } from './fonts';

let segmenter: Intl.Segmenter | undefined;

/** The characters of `text` as a reader counts them. */
export const graphemesOf = (text: string): string[] =>
  Array.from((segmenter ??= new Intl.Segmenter('en')).segment(text), ({ segment }) => segment);

/** Joiners, direction marks and spaces need no glyph of their own. */
const UNSEEN = /[\p{Default_Ignorable_Code_Point}\s]/gu;

const MAX_NAMED = 8;

const codesOf = (text: string): number[] => Array.from(text, (char) => char.codePointAt(0) as number);

export function fontWith(grapheme: string, fonts: FontFile[]): FontFile | undefined {
  const seen = grapheme.replace(UNSEEN, '');
  const forms = [codesOf(seen), codesOf(seen.normalize())];
  return fonts.find(({ font }) => forms.some((codes) => codes.every((code) => font.nominalGlyph(code))));
}

export function nameOf(grapheme: string): string {
  const codes = codesOf(grapheme).map((code) => `U+${code.toString(16).toUpperCase().padStart(4, '0')}`);
  return `${JSON.stringify(grapheme)} (${codes.join(' ')})`;
}

/** @throws ExportError naming the characters that no font has. */
export function checkCoverage(text: string, fonts: FontFile[]): void {
  const missing = [...new Set(graphemesOf(text))].filter((grapheme) => !fontWith(grapheme, fonts));
  if (!missing.length) return;
  const more = missing.length > MAX_NAMED ? ` and ${missing.length - MAX_NAMED} more` : '';
  throw new ExportError(
    `No font has ${missing.slice(0, MAX_NAMED).map(nameOf).join(', ')}${more}. Add a font that does with --font (fonts: [...]).`,
  );
}
