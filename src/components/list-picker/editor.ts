import { created, isDuplicate, renamed } from './edits';
import { hasValue, toEntry, valuesOf, type Entry } from './entries';
import { LIST, choose, moveTo, update, type Popup } from './popup';
import { canChoose, nearestChoice, type Row } from './sections';
import { wording } from './strings';
import type { ListPickerItem } from './types';

export const NAME_FIELD = '#name';

/** A copy of the list, an item for each entry. `<option>` children become objects. */
const itemsOf = ({ host, selection }: Popup): ListPickerItem[] =>
  Array.isArray(host.items) ? host.items.filter(hasValue) : selection.entries().map(toEntry);

/** Hands over the new list. The entry at `index`, if given, becomes active, and chosen or ticked as it was before. */
function apply(popup: Popup, items: ListPickerItem[], index = -1, wasChosen?: boolean, wasTicked?: boolean): void {
  const { selection } = popup;
  update(popup, { renaming: undefined, text: '', message: '' });
  popup.edited(items, () => {
    const entry = selection.entries()[index];
    if (!entry) return;
    if (wasChosen) selection.pick([...(popup.host.multiple ? selection.chosen() : []), entry]);
    if (wasTicked) popup.draft = [...new Set(popup.draft).add(entry)];
    update(popup, { active: entry, query: '' });
    moveTo(popup, popup.activeRow());
  });
}

const marks = (popup: Popup, entry: Entry): [boolean, boolean] => [
  popup.selection.chosen().includes(entry),
  !!popup.draft?.includes(entry),
];

const refuse = (popup: Popup, label: string): void =>
  update(popup, { message: label ? wording(popup.host, 'duplicate')(label) : wording(popup.host, 'blank') });

export function startEditing(popup: Popup, entry?: Entry): void {
  const active = entry ?? popup.active;
  update(popup, { editing: true, renaming: entry, active, text: entry?.label ?? '', message: '', focus: NAME_FIELD });
}

/** What a press on a row does. */
export function press(popup: Popup, row: Row): void {
  if (!popup.editing) choose(popup, row);
  else if (canChoose(row)) startEditing(popup, row);
}

/** Adds the typed name, or gives it to the entry being renamed. */
export function save(popup: Popup): void {
  const { renaming } = popup;
  const label = popup.text.trim();
  const items = itemsOf(popup);
  const index = renaming ? popup.selection.entries().indexOf(renaming) : items.length;
  const item = renaming ? renamed(items[index], label) : created(items, label);
  popup.focus = NAME_FIELD;
  if (!label || isDuplicate(popup.selection.entries(), item, renaming)) return refuse(popup, label);
  items[index] = item;
  if (renaming) popup.focus = LIST;
  apply(popup, items, index, ...(renaming ? marks(popup, renaming) : []));
}

export function remove(popup: Popup, entry: Entry): void {
  const items = itemsOf(popup);
  const index = popup.selection.entries().indexOf(entry);
  const others = popup.rows().filter((row) => row !== entry);
  popup.active = others[nearestChoice(others, popup.activeRow(), 1)];
  popup.deletions.push([index, items.splice(index, 1)[0], ...marks(popup, entry)]);
  apply(popup, items);
  update(popup, { editing: true, message: wording(popup.host, 'deleted')(entry.label), focus: LIST });
}

/** Puts back the latest deletion. */
export function undo(popup: Popup): void {
  const deletion = popup.deletions.pop();
  popup.focus = LIST;
  if (!deletion) return;
  const [index, item, ...was] = deletion;
  const { value, label } = toEntry(item);
  if (valuesOf(popup.selection.entries()).includes(value)) return refuse(popup, label);
  const items = itemsOf(popup);
  items.splice(index, 0, item);
  apply(popup, items, Math.min(index, items.length - 1), ...was);
}
