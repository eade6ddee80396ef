// The rows of a list: its sections, laid end to end and filtered by a search.
import type { Entry, Section } from './entries';
import { fold, foldedText } from './fold';

/** One line of a list: an entry, or nothing where a heading stands. */
export type Row = Entry | undefined;

/** It makes no object for a row, which at 100,000 rows would be most of the time to open. */
export interface Listing {
  rows: Row[];
  /** The row of each heading, in order. */
  headings: Map<Section, number>;
}

function matching(entries: Entry[], sought: string): Entry[] {
  if (!sought && !entries.some((entry) => entry.hidden)) return entries;
  return entries.filter((entry) => !entry.hidden && (!sought || foldedText(entry).includes(sought)));
}

/** The rows that match `query`, each section under its heading. */
export function listingOf(sections: Section[], query: string): Listing {
  const sought = fold(query.trim());
  const headings = new Map<Section, number>();
  // A plain list is its own rows, with no copy.
  if (sections.length === 1 && !sections[0].name) return { rows: matching(sections[0].entries, sought), headings };
  const rows: Row[] = [];
  for (const section of sections) {
    const matches = matching(section.entries, sought);
    // Ungrouped entries after a group get a blank heading, or they would seem to belong to it.
    if (matches.length && (section.name || headings.size)) {
      headings.set(section, rows.length);
      rows.push(undefined);
    }
    for (const entry of matches) rows.push(entry);
  }
  return { rows, headings };
}

/** How many entries it shows. */
export const countOf = ({ rows, headings }: Listing): number => rows.length - headings.size;

export const canChoose = (row: Row): row is Entry => row !== undefined && !row.disabled;

/** The first row that can be chosen from `index` on in `direction`, or else the nearest one back from there; or -1. */
export function nearestChoice(rows: Row[], index: number, direction: number): number {
  const start = Math.max(0, Math.min(rows.length - 1, index));
  for (const step of [direction, -direction])
    for (let i = start; i >= 0 && i < rows.length; i += step) if (canChoose(rows[i])) return i;
  return -1;
}

/** Rows that are next to each other in one section. `position` counts the listing's entries, from 1. */
export interface Run {
  name?: string;
  rows: { entry: Row; row: number; position: number }[];
}

/** The rows from `start` up to `end`, section by section. */
export function runsOf({ rows, headings }: Listing, start: number, end: number): Run[] {
  const sections = [...headings.keys()];
  const runs: Run[] = [];
  let headingsPassed = [...headings.values()].filter((row) => row < start).length;
  for (let row = start; row < end; row++) {
    const entry = rows[row];
    if (!entry) headingsPassed++;
    if (!entry || row === start) runs.push({ name: sections[headingsPassed - 1]?.name, rows: [] });
    runs[runs.length - 1].rows.push({ entry, row, position: row + 1 - headingsPassed });
  }
  return runs;
}
