// What is remembered about each entry of history. Notes hang from the entries' keys and never say where the app is, so
// they cannot disagree with the browser: an entry with no note is simply new.
import type { PagePlace } from '../../utils/elements/place';
import type { Entry } from '../../utils/history/router';
import { pathOf, withoutFragment } from './addresses';

/** The version of a stored note. A new field needs no new version. */
const VERSION = 1;

/** No browser keeps more entries than this. */
const LONGEST = 100;

/** What a page leaves behind. */
export interface Saved {
  state?: Record<string, unknown>;
  place?: PagePlace;
}

export interface Note extends Entry, Saved {
  version: typeof VERSION;
  /** The keys of the entries on each side. */
  before?: string;
  after?: string;
  /** Back passes over it. */
  removed?: boolean;
  /** It is a spot on the page of the entry before. */
  isSpot?: boolean;
}

export interface NoteStorage {
  read(key: string): unknown;
  write(key: string, note: Note | undefined): void;
}

function isNote(data: unknown): data is Note {
  const { version, key, index, address } = Object(data);
  return version === VERSION && typeof key === 'string' && Number.isInteger(index) && typeof address === 'string';
}

export class Trail {
  /** The note of the entry that history was last seen on. */
  here: Note;
  /** Also what could not be stored. */
  private notes = new Map<string, Note>();

  /** @param isNewVisit Whether the entry was only just made, whatever is stored under its key. */
  constructor(
    private storage: NoteStorage,
    entry: Entry,
    isNewVisit: boolean,
  ) {
    const known = isNewVisit ? undefined : this.noteOf(entry.key);
    this.here = known ? this.revise(known, entry) : this.keep({ version: VERSION, ...fieldsOf(entry) });
  }

  /** Takes in the entry that history is on now. */
  arrive(entry: Entry): Note {
    const { here } = this;
    const known = entry.index === here.index ? here : this.noteOf(entry.key);
    this.here = known ? this.revise(known, entry) : this.add(entry);
    return this.here;
  }

  /** The entries on one side of a note, the nearest first. */
  beyond(note: Note, side: 'before' | 'after'): Note[] {
    const notes: Note[] = [];
    for (let next = this.noteOf(note[side]); next && notes.length <= LONGEST; next = this.noteOf(next[side])) {
      notes.push(next);
    }
    return notes;
  }

  /** The entry that a note's page was opened with: itself, unless it is a spot on that page. */
  ownerOf(note: Note): Note {
    return note.isSpot ? (this.beyond(note, 'before').find(({ isSpot }) => !isSpot) ?? note) : note;
  }

  /** The pages that Back would show from a note, the nearest first, each by the last of its entries. */
  backStack(from: Note): Note[] {
    const behind = this.beyond(this.ownerOf(from), 'before');
    return behind.filter((note, i) => !note.removed && !behind[i - 1]?.isSpot);
  }

  /** Makes Back pass over a page, and forgets what it had saved. */
  remove(last: Note): void {
    const { index } = this.ownerOf(last);
    for (const note of [last, ...this.beyond(last, 'before')].filter((each) => each.index >= index)) {
      this.change(note, { removed: true, state: undefined, place: undefined });
    }
  }

  /** Does nothing for an entry that has been replaced or dropped. */
  save(note: Note, saved: Saved): void {
    if (this.notes.get(note.key) === note && !note.removed) this.change(note, saved);
  }

  change(note: Note, changes: Partial<Note>): Note {
    return this.keep(Object.assign(note, changes));
  }

  private noteOf(key: string | undefined): Note | undefined {
    if (key === undefined) return undefined;
    const data = this.notes.get(key) ?? this.storage.read(key);
    if (!isNote(data)) return undefined;
    this.notes.set(key, data);
    return data;
  }

  private keep(note: Note): Note {
    this.notes.set(note.key, note);
    this.storage.write(note.key, note);
    return note;
  }

  private forget({ key }: Note): void {
    this.notes.delete(key);
    this.storage.write(key, undefined);
  }

  /** For an entry that is known, and may have been replaced since. */
  private revise(note: Note, entry: Entry): Note {
    if (note.key === entry.key && note.address === entry.address) return note;
    const [before, after] = [this.noteOf(note.before), this.noteOf(note.after)];
    const isOtherPage = pathOf(note.address) !== pathOf(entry.address);
    this.forget(note);
    if (before) this.change(before, { after: entry.key });
    if (after) this.change(after, { before: entry.key, isSpot: after.isSpot && !isOtherPage });
    if (!isOtherPage) return this.change(note, fieldsOf(entry));
    return this.keep({ version: VERSION, ...fieldsOf(entry), before: note.before, after: note.after });
  }

  private add(entry: Entry): Note {
    const { here } = this;
    const note: Note = { version: VERSION, ...fieldsOf(entry) };
    if (entry.index < here.index) {
      this.change(here, { before: note.key });
      return this.keep({ ...note, after: here.key });
    }
    // A push drops the entries ahead, and in the end the oldest.
    for (const gone of [...this.beyond(here, 'after'), ...this.beyond(here, 'before').slice(LONGEST)])
      this.forget(gone);
    this.change(here, { after: note.key });
    const isSpot = here.address !== entry.address && withoutFragment(here.address) === withoutFragment(entry.address);
    return this.keep({ ...note, before: here.key, isSpot });
  }
}

/** A router's entry may have more to it, which is not for storing. */
const fieldsOf = ({ key, index, address }: Entry): Entry => ({ key, index, address });
