import type { Entry, Section } from './entries';
import { letterGroups } from './letter-groups';

/** Groups stand where their first entry does. */
function groups(entries: Entry[]): Section[] {
  if (!entries.some((entry) => entry.group)) return [{ entries }];
  const sections = new Set<Section>();
  const named = new Map<string | undefined, Section>();
  let section: Section | undefined;
  for (const entry of entries) {
    const name = entry.group || undefined;
    if (!section || section.name !== name) {
      section = named.get(name) ?? { name, entries: [] };
      sections.add(section);
      if (name) named.set(name, section);
    }
    section.entries.push(entry);
  }
  return [...sections];
}

/** An empty value is a prompt or "none", which belongs on top. */
const emptyFirst = (a: Entry, b: Entry): number => Number(b.value === '') - Number(a.value === '');

/** The entries, in the sections and order that they show in. */
export function arrange(entries: Entry[], sorted?: boolean, byLetter?: boolean, language?: string): Section[] {
  const sections = byLetter ? letterGroups(entries, language) : groups(entries);
  if (sorted || byLetter) {
    const { compare } = new Intl.Collator(language, { numeric: true });
    for (const section of sections)
      section.entries = [...section.entries].sort((a, b) => emptyFirst(a, b) || compare(a.label, b.label));
  }
  return sections;
}
