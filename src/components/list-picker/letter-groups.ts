import type { Entry } from './entries';
import { fold } from './fold';
import type { Section } from './sections';

export const GRID_COLUMNS = 4;

/** Digits, symbols, and Han characters, which are too many to have a square each. */
const OTHER = '#';
const LETTER = /(?![\p{sc=Han}\p{Lm}])\p{L}/u;

/** Latin, Greek and Cyrillic, as first code point and length. The grid shows all of an alphabet that is in use. */
const ALPHABETS = [
  [0x61, 26],
  [0x3b1, 25],
  [0x430, 32],
].map(([first, length]) =>
  Array.from({ length }, (_, i) => String.fromCharCode(first + i)).filter((letter) => letter !== 'ς'),
);

/** Sorted entries under their first letters, as `language` tells letters apart. Unused letters are empty sections. */
export function letterGroups(entries: Entry[], language?: string): Section[] {
  const { compare } = new Intl.Collator(language, { sensitivity: 'base' });
  const other: Section = { name: OTHER, entries: [] };
  const sections: Section[] = [];
  const byInitial = new Map<string, Section>();

  const find = (letter: string): Section | undefined => sections.find(({ name }) => !compare(name!, letter));
  const sectionOf = (name: string): Section => find(name) ?? sections[sections.push({ name, entries: [] }) - 1];

  function file(initial: string): Section {
    if (!LETTER.test(initial)) return other;
    const lower = initial.toLocaleLowerCase(language);
    const plain = fold(lower);
    const letter = compare(lower, plain) ? lower : [...plain][0];
    ALPHABETS.find((alphabet) => alphabet.includes(plain[0]))?.forEach(sectionOf);
    return sectionOf(letter);
  }

  for (const entry of entries) {
    const [initial = ''] = entry.label.trim().normalize();
    if (!byInitial.has(initial)) byInitial.set(initial, file(initial));
    byInitial.get(initial)!.entries.push(entry);
  }
  return [other, ...sections.sort((a, b) => compare(a.name!, b.name!))];
}
