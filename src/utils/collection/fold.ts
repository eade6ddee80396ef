import type { Entry } from './entries';

/** Letters that Unicode does not split into a base and an accent. */
const PLAIN: Record<string, string> = {
  ł: 'l',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  ħ: 'h',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ς: 'σ',
  '’': "'",
};

/** Latin, Greek and Cyrillic accents, and Hebrew and Arabic vowel points. Other scripts' marks make other letters. */
const ACCENT = /[\u0300-\u036f\u05b0-\u05bd\u064b-\u065f]/;

const NOT_ASCII = /[^ -~]/g;

const plain = (char: string): string => PLAIN[char] ?? (ACCENT.test(char) ? '' : char);

/** Text without its case and accents. */
export const fold = (text: string): string =>
  text.search(NOT_ASCII) < 0 ? text.toLowerCase() : text.normalize('NFKD').toLowerCase().replace(NOT_ASCII, plain);

/** An entry's label and then its detail, folded. */
export const foldedText = (entry: Entry): string =>
  (entry.folded ??= fold(entry.detail ? `${entry.label} ${entry.detail}` : entry.label));

/** As many entries as fold in a few ms. */
const BATCH = 4000;

/** Folds entries a few at a time while the user looks at the list, so that the first keystroke of a search need not. */
export function foldAhead(signal: AbortSignal, entries: () => Entry[], start: number = 0): void {
  setTimeout(() => {
    const batch = entries().slice(start, start + BATCH);
    batch.forEach(foldedText);
    if (batch.length && !signal.aborted) foldAhead(signal, entries, start + BATCH);
  });
}
