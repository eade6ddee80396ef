import type { Entry, Section } from './entries';
import { fold } from './fold';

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
  const sections: Required<Section>[] = [];
  const byInitial = new Map<string, Section>();

  function sectionOf(letter: string): Section {
    const known = sections.find(({ name }) => compare(name, letter) === 0);
    if (known) return known;
    const added = { name: letter, entries: [] };
    sections.push(added);
    return added;
  }

  function file(initial: string): Section {
    if (!LETTER.test(initial)) return other;
    const lower = initial.toLocaleLowerCase(language);
    const plain = fold(lower);
    const isOwnLetter = compare(lower, plain) !== 0;
    ALPHABETS.find((alphabet) => alphabet.includes(plain[0]))?.forEach(sectionOf);
    return sectionOf(isOwnLetter ? lower : [...plain][0]);
  }

  for (const entry of entries) {
    const [initial = ''] = entry.label.trim().normalize();
    const section = byInitial.get(initial) ?? file(initial);
    byInitial.set(initial, section);
    section.entries.push(entry);
  }
  return [other, ...sections.sort((a, b) => compare(a.name, b.name))];
}
