import { successors, type Entry } from './entries';
import { memo } from './memo';
import { canChoose, nearestChoice, listingOf, type Listing, type Row, type Section } from './sections';
import type { Selection } from './selection';
import { createTypeahead } from './typeahead';
import type { ListPickerItem } from './types';

/** What an open list needs from its picker. */
export interface Owner {
  host: HTMLPhoneListPickerElement;
  selection: Selection;
  sections(): Section[];
  redraw(): void;
  /** Closes, committing `entries` if there are any. */
  close(entries?: Entry[]): void;
  /** Takes an edited list, lets `amend` put the selection right, and tells the page. */
  edited(items: ListPickerItem[], amend: () => void): void;
}

/** A deleted item, and what it takes to put it back. */
export type Deletion = [index: number, item: ListPickerItem, wasChosen: boolean, wasTicked: boolean];

/** The state of the list from one opening to the end of its closing. */
export interface Popup extends Owner {
  /** Each opening gets elements of its own. */
  id: number;
  full: boolean;
  /** Aborts on closing, which is before the rows have left the screen. */
  life: AbortController;
  entered?: boolean;
  left?: boolean;
  query: string;
  listing(): Listing;
  rows(): Row[];
  /** Whether rows need room for a second line. */
  detailed(): boolean;
  /** The row that the keys act on, or -1. */
  activeRow(): number;
  /** Absent until the user moves, when the choice is active; null for the first row. */
  active?: Entry | null;
  /** Whether the active row is outlined. */
  keyed?: boolean;
  /** The ticks of a multiple choice, once the user has changed any. */
  draft?: Entry[];
  typeahead: ReturnType<typeof createTypeahead>;
  /** The row in the middle of the view. */
  middle: number;
  /** The start and end of the rows in the DOM. */
  rendered?: [number, number];
  /** To do after the next render: a row to scroll to with its place in the view, and a selector to focus. */
  reveal?: [row: number, place?: number];
  focus?: string;
  jumping?: boolean;
  editing?: boolean;
  renaming?: Entry;
  text: string;
  message?: string;
  deletions: Deletion[];
}

export const LIST = '#list';

let openings = 0;

export function createPopup(owner: Owner, full: boolean): Popup {
  const listing = memo(listingOf);
  const indexOf = memo((all: Row[], entry?: Entry | null) => {
    const index = entry ? all.indexOf(entry) : -1;
    return index < 0 ? nearestChoice(all, 0, 1) : index;
  });
  const detailed = memo((entries: Entry[]) => entries.some((entry) => entry.detail));
  const popup: Popup = {
    ...owner,
    id: ++openings,
    full,
    life: new AbortController(),
    query: '',
    text: '',
    middle: 0,
    deletions: [],
    typeahead: createTypeahead(),
    listing: () => listing(owner.sections(), popup.query),
    rows: () => popup.listing().rows,
    detailed: () => detailed(owner.selection.entries()),
    activeRow: () => indexOf(popup.rows(), popup.active === undefined ? owner.selection.chosen()[0] : popup.active),
  };
  return popup;
}

export const isClosed = (popup: Popup): boolean => popup.life.signal.aborted;

/** Acts at once if it is closed already: a focus listener can close a list while it is opening. */
export const whenClosed = (popup: Popup, action: () => void): void =>
  isClosed(popup) ? action() : popup.life.signal.addEventListener('abort', action);

export const ticked = (popup: Popup): Entry[] => popup.draft ?? popup.selection.chosen();

export function update(popup: Popup, changes?: Partial<Popup>): void {
  Object.assign(popup, changes);
  popup.redraw();
}

/** Carries the user's place and ticks over to a new list. */
export function followEntries(popup: Popup, entries: Entry[]): void {
  popup.active &&= successors(entries, [popup.active])[0];
  popup.renaming &&= successors(entries, [popup.renaming])[0];
  popup.draft &&= successors(entries, popup.draft);
}

export function moveTo(popup: Popup, row: number, place?: number): void {
  update(popup, { active: popup.rows()[row], reveal: [row, place] });
}

export function search(popup: Popup, query: string): void {
  update(popup, { query, active: null, reveal: [0, 0], message: '' });
}

/** Commits a single choice, or turns a tick of a multiple one. */
export function choose(popup: Popup, entry: Row): void {
  if (!canChoose(entry)) return;
  popup.active = entry;
  const ticks = ticked(popup);
  if (!popup.host.multiple) popup.close([entry]);
  else update(popup, { draft: ticks.includes(entry) ? ticks.filter((other) => other !== entry) : [...ticks, entry] });
}

export const layersOf = ({ jumping, editing, renaming }: Popup): number =>
  [true, jumping, editing, renaming].filter(Boolean).length;

/** Closes the top layer only. */
export function back(popup: Popup): void {
  if (popup.jumping) update(popup, { jumping: false, focus: LIST });
  else if (popup.editing)
    update(popup, { editing: !!popup.renaming, renaming: undefined, text: '', message: '', focus: LIST });
  else popup.close();
}
