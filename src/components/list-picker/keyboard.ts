import { press, remove, save, startEditing, undo } from './editor';
import { back, choose, moveTo, search, ticked, update, type Popup } from './popup';
import { canChoose, nearestChoice } from './sections';

/** How many rows each key moves. The Page keys go by ten, as the ARIA pattern has it. */
const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10, End: 1e9, Home: -1e9 };

export const SEARCH_FIELD = '#search';

/** AltGr, which types letters on many layouts, reports itself as Ctrl and Alt together. */
const isTyping = ({ key, ctrlKey, altKey, metaKey }: KeyboardEvent): boolean =>
  [...key].length === 1 && !metaKey && (!ctrlKey || altKey);

export const opensList = (event: KeyboardEvent): boolean =>
  isTyping(event) || /^(Arrow(Up|Down)|Enter|Home|End)$/.test(event.key);

/** Whether the key that opened the list should act on it as well. */
export const actsOnOpening = ({ key }: KeyboardEvent): boolean => !/^(Arrow|Enter| )/.test(key);

/** Keeps Tab inside the page, where a modal dialog would let it out to the browser's toolbar. */
function wrapsFocus({ currentTarget, target, shiftKey }: KeyboardEvent): boolean {
  const stops = [...(currentTarget as Element).querySelectorAll<HTMLElement>(':enabled,#list')].filter(
    (stop) => !stop.closest('[inert]'),
  );
  if (shiftKey) stops.reverse();
  const atEnd = target === stops.at(-1);
  if (atEnd) stops[0].focus();
  return atEnd;
}

/** Returns false for a key that is left to the browser. */
function act(popup: Popup, event: KeyboardEvent): boolean | void {
  const { key, ctrlKey, metaKey } = event;
  const { id, localName } = event.target as Element;
  const { host, full } = popup;
  const rows = popup.rows();
  const active = popup.activeRow();
  const row = rows[active];
  const inField = localName === 'input';
  const step = STEPS[key];

  if (key === 'Escape') return back(popup);
  if (key === 'Tab') {
    if (full) return wrapsFocus(event);
    popup.close(popup.active ? [popup.active] : undefined);
    return false;
  }
  if (key === 'Enter' && (ctrlKey || metaKey) && host.multiple) return popup.close(ticked(popup));
  if (key === 'z' && (ctrlKey || metaKey) && !inField && popup.editing) return undo(popup);
  if (localName === 'button') return false;
  if (id === 'name') return key === 'Enter' && save(popup);
  if (key === 'Enter') return press(popup, row);
  if (key === 'ArrowUp' && event.altKey && !host.multiple) return choose(popup, row);
  // In the search field, Home and End move the caret.
  if (step && !(inField && /Home|End/.test(key)))
    return moveTo(popup, nearestChoice(rows, active + step, Math.sign(step)));
  if (inField) return false;
  if (full && host.editable && canChoose(row)) {
    if (key === 'F2') return startEditing(popup, row);
    if (key === 'Delete') return remove(popup, row);
  }
  if (!isTyping(event)) return false;
  if (full && host.searchable && key !== ' ') {
    popup.focus = SEARCH_FIELD;
    return search(popup, popup.query + key);
  }
  const found = popup.typeahead(rows, active, key, event.timeStamp);
  return found == null ? press(popup, row) : moveTo(popup, found);
}

/** Stops a key that has been used, so that a dialog around the picker does not act on it too. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

export function onListKey(popup: Popup, event: KeyboardEvent): void {
  if (event.isComposing) return;
  update(popup, { keyed: true });
  if (act(popup, event) !== false) consume(event);
}
