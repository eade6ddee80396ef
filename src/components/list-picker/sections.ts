import type { Entry } from './entries';
import { fold, foldedText } from './fold';
import { letterGroups } from './letter-groups';

/** A group, a letter, or a run of entries that are in no group. */
export interface Section {
  name?: string;
  entries: Entry[];
}

/** One line of the open list: an entry, or the heading of its section. */
export interface Row {
  section: Section;
  entry?: Entry;
  /** How many entries there are up to here, this one included. */
  position: number;
}

/** Groups stand where their first entry does. */
function groups(entries: Entry[]): Section[] {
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

/** The entries that show, in the sections and order that they show in. */
export function arrange(entries: Entry[], sorted?: boolean, byLetter?: boolean, language?: string): Section[] {
  const shown = entries.filter((entry) => !entry.hidden);
  const sections = byLetter ? letterGroups(shown, language) : groups(shown);
  if (sorted || byLetter) {
    const { compare } = new Intl.Collator(language, { numeric: true });
    // An empty value is a prompt or "none", which belongs on top.
    for (const section of sections) section.entries.sort((a, b) => +!b.value - +!a.value || compare(a.label, b.label));
  }
  return sections;
}

/** The rows that match `query`, each section under its heading. */
export function rowsOf(sections: Section[], query: string): Row[] {
  const sought = fold(query.trim());
  const rows: Row[] = [];
  let position = 0;
  for (const section of sections) {
    // Ungrouped entries after a group get a blank heading, or they would seem to belong to it.
    let headed = !section.name && !position;
    for (const entry of section.entries) {
      if (sought && !foldedText(entry).includes(sought)) continue;
      if (!headed) rows.push({ section, entry: undefined, position });
      headed = true;
      rows.push({ section, entry, position: ++position });
    }
  }
  return rows;
}

export const canChoose = (row?: Row): boolean => !!row?.entry && !row.entry.disabled;

/** The first row that can be chosen from `index` on in `direction`, or else the nearest one back from there; or -1. */
export function nearestChoice(rows: Row[], index: number, direction: number): number {
  for (const step of [direction, -direction])
    for (let i = Math.max(0, Math.min(rows.length - 1, index)); rows[i]; i += step) if (canChoose(rows[i])) return i;
  return -1;
}
