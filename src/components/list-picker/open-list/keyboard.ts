// What each key does. Escape is the layer stack's. Each `on…Key` returns whether it used the key.
import { consume, isComposing, isShortcut, isTab, isTyping } from '../../../utils/events/keys';
import { canChoose, nearestChoice } from '../../../utils/collection/listing';
import type { OpenList } from './open-list';
import { NAME_FIELD, SEARCH_FIELD } from './targets';

/** How many rows each key moves. The Page keys go by ten, as the ARIA pattern has it. */
const STEPS: Record<string, number | undefined> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

const isArrow = (key: string): boolean => key === 'ArrowDown' || key === 'ArrowUp';
const isEnd = (key: string): boolean => key === 'Home' || key === 'End';
const isAltArrow = ({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean =>
  isArrow(key) && altKey && !ctrlKey && !metaKey;

/** What a key does on the closed box: opens the list, opens it and goes on to act in it, or nothing. */
export function closedKeyEffect(event: KeyboardEvent): 'open' | 'act' | undefined {
  const { key } = event;
  if (isComposing(event)) return undefined;
  if (isAltArrow(event)) return 'open';
  if (isTyping(event)) return key === ' ' ? 'open' : 'act';
  if (isShortcut(event)) return undefined;
  if (isEnd(key)) return 'act';
  return isArrow(key) || key === 'Enter' ? 'open' : undefined;
}

/** The few shortcuts that are the picker's own. */
function onShortcutKey(list: OpenList, event: KeyboardEvent, inField: boolean): boolean {
  const { host, cursor, editor } = list;
  const { key } = event;
  const command = event.ctrlKey || event.metaKey;
  if (command && key === 'Enter' && host.multiple) list.close('choice', list.ticks.entries);
  else if (command && key === 'z' && editor.isOn && !inField) editor.undo();
  else if (isAltArrow(event) && key === 'ArrowUp' && !host.multiple && !editor.isOn)
    list.choose(cursor.rows[cursor.active]);
  else return false;
  return true;
}

/** The keys that act on the rows, from the list or from the search field. */
function onRowKey(list: OpenList, key: string): boolean {
  const { rows, active } = list.cursor;
  const step = STEPS[key];
  if (step) list.moveTo(nearestChoice(rows, active + step, Math.sign(step)));
  else if (key === 'Enter') list.press(rows[active]);
  else return false;
  return true;
}

function onEditKey(list: OpenList, key: string): boolean {
  const row = list.cursor.rows[list.cursor.active];
  if (!list.isPage || !list.host.editable || !canChoose(row)) return false;
  if (key === 'F2') list.editor.start(row);
  else if (key === 'Delete') list.editor.remove(row);
  else return false;
  return true;
}

/** A character goes to the search field if there is one, or else finds its row. A space by itself presses the row. */
function type(list: OpenList, { key, timeStamp }: KeyboardEvent): void {
  const { cursor } = list;
  if (list.isPage && list.host.searchable && key !== ' ') {
    list.focus(SEARCH_FIELD);
    return list.search(cursor.query + key);
  }
  const found = cursor.typeahead(cursor.rows, cursor.active, key, timeStamp);
  if (found === undefined) list.press(cursor.rows[cursor.active]);
  else list.moveTo(found);
}

function onAnyKey(list: OpenList, event: KeyboardEvent): boolean {
  const { key } = event;
  const { id, localName } = event.target as Element;
  if (isShortcut(event) && !isTyping(event)) return onShortcutKey(list, event, localName === 'input');
  if (localName === 'button') return false;
  if (id === NAME_FIELD) {
    if (key === 'Enter') list.editor.save();
    return key === 'Enter';
  }
  // In the search field, Home and End move the caret.
  if (id === SEARCH_FIELD) return !isEnd(key) && onRowKey(list, key);
  if (!isTyping(event)) return onRowKey(list, key) || onEditKey(list, key);
  type(list, event);
  return true;
}

export function onListKey(list: OpenList, event: KeyboardEvent): void {
  if (isComposing(event)) return;
  const { cursor } = list;
  list.readAll();
  cursor.outlined = true;
  list.redraw();
  const leavesInPlace = isTab(event) && !list.isPage && !isShortcut(event);
  if (leavesInPlace) list.close(cursor.visited ? 'choice' : 'outside', cursor.visited && [cursor.visited]);
  // The list joins the layer stack only once it has rendered.
  else if (event.key === 'Escape') {
    consume(event);
    list.close('escape');
  } else if (onAnyKey(list, event)) consume(event);
}
