import type { Entry } from './entries';
import { fold, foldedText } from './fold';
import { letterGroups } from './letter-groups';

/** A group, a letter, or a run of entries that are in no group. */
export interface Section {
  name?: string;
  entries: Entry[];
}

/** One line of the open list: an entry, or nothing where a heading stands. */
export type Row = Entry | undefined;

/** The open list. It makes no object for a row, which at 100,000 rows would be most of the time to open. */
export interface Listing {
  rows: Row[];
  /** The row of each heading, in order. */
  headings: Map<Section, number>;
}

/** Groups stand where their first entry does. */
function groups(entries: Entry[]): Section[] {
  if (!entries.some((entry) => entry.group)) return [{ entries }];
  const sections: Section[] = [];
  const named = new Map<string | undefined, Section>();
  let section: Section | undefined;
  for (const entry of entries) {
    const name = entry.group || undefined;
    if (!section || section.name !== name) {
      section = named.get(name) ?? sections[sections.push({ name, entries: [] }) - 1];
      if (name) named.set(name, section);
    }
    section.entries.push(entry);
  }
  return sections;
}

/** The entries, in the sections and order that they show in. */
export function arrange(entries: Entry[], sorted?: boolean, byLetter?: boolean, language?: string): Section[] {
  const sections = byLetter ? letterGroups(entries, language) : groups(entries);
  if (sorted || byLetter) {
    const { compare } = new Intl.Collator(language, { numeric: true });
    // An empty value is a prompt or "none", which belongs on top.
    for (const section of sections)
      section.entries = [...section.entries].sort((a, b) => +!b.value - +!a.value || compare(a.label, b.label));
  }
  return sections;
}

/** The rows that match `query`, each section under its heading. */
export function listingOf(sections: Section[], query: string): Listing {
  const sought = query && fold(query.trim());
  let rows: Row[] = [];
  const headings = new Map<Section, number>();
  for (const section of sections) {
    const { entries } = section;
    const matches =
      sought || entries.some((entry) => entry.hidden)
        ? entries.filter((entry) => !entry.hidden && (!sought || foldedText(entry).includes(sought)))
        : entries;
    // Ungrouped entries after a group get a blank heading, or they would seem to belong to it.
    if (matches[0] && (section.name || headings.size)) headings.set(section, rows.push(undefined) - 1);
    // A plain list is its own rows, with no copy.
    if (!rows.length && !sections[1]) rows = matches;
    else for (const entry of matches) rows.push(entry);
  }
  return { rows, headings };
}

export const canChoose = (row: Row): row is Entry => !!row && !row.disabled;

/** The first row that can be chosen from `index` on in `direction`, or else the nearest one back from there; or -1. */
export function nearestChoice(rows: Row[], index: number, direction: number): number {
  for (const step of [direction, -direction])
    for (let i = Math.max(0, Math.min(rows.length - 1, index)); i in rows; i += step) if (canChoose(rows[i])) return i;
  return -1;
}
