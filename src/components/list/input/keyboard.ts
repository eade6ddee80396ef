import { consume, isComposing, isShortcut, isTyping } from '../../../utils/events/keys';
import { nearestChoice } from '../../../utils/collection/listing';
import { createTypeahead } from '../../../utils/collection/typeahead';
import type { Actions, LongList } from '../long-list';

/** The row that a key moves to. */
function destinationOf(key: string, row: number, { contents, virtualiser }: LongList): number | undefined {
  const page = virtualiser.pageSize;
  const steps: Partial<Record<string, number>> = {
    ArrowDown: 1,
    ArrowUp: -1,
    PageDown: page,
    PageUp: -page,
    End: Infinity,
    Home: -Infinity,
  };
  const step = steps[key];
  return step && nearestChoice(contents.rows, row + step, Math.sign(step));
}

/** On a keyboard with no Latin letters, shortcuts go by the key's place. */
function isSelectAll({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): boolean {
  const isA = /^[a-z]$/i.test(key) ? key.toLowerCase() === 'a' : code === 'KeyA';
  return isA && (ctrlKey || metaKey) && !altKey && !shiftKey;
}

export function followKeys({ host, list, selection }: Actions): void {
  const { scroller, rows, contents } = list;
  const typeahead = createTypeahead();
  /** Focus that comes back with the window has not moved, and must not scroll the list. */
  let leftWithWindow = false;

  function goTo(row: number): void {
    list.reveal(row);
    list.focus(row);
    // The list may itself be partly out of the page's view.
    rows.at(row)?.element.scrollIntoView?.({ block: 'nearest' });
  }

  /** Says whether the key was the list's. */
  function act(event: KeyboardEvent, row: number): boolean {
    const { key, shiftKey } = event;
    list.readAll();
    if (host.selectable && isSelectAll(event)) {
      selection.all();
      return true;
    }
    const typed = isTyping(event) ? typeahead(contents.rows, row, key, event.timeStamp) : undefined;
    const moved = isShortcut(event) ? undefined : destinationOf(key, row, list);
    const destination = typed ?? moved;
    if (destination !== undefined) {
      if (destination < 0) return true;
      goTo(destination);
      if (moved !== undefined && shiftKey && host.selectable) selection.extend(row, destination);
      return true;
    }
    const item = rows.at(row)!;
    // The browser presses a link itself, and knows what each modifier means.
    const isPress = key === ' ' || (key === 'Enter' && !item.isLink);
    if (!isPress || isShortcut(event)) return false;
    list.reveal(row);
    if (event.repeat) return true;
    if (key === 'Enter' || !host.selectable) item.face.click();
    else if (shiftKey) selection.extend(row, row);
    else selection.toggle(row);
    return true;
  }

  scroller.addEventListener('keydown', (event) => {
    const path = event.composedPath();
    const row = rows.rowOn(path);
    if (row === undefined || event.defaultPrevented || isComposing(event)) return;
    // A field or button in a row has its own keys, and must be seen to take them.
    if (path[0] !== rows.at(row)?.target) {
      if (isTyping(event)) list.reveal(row);
    } else if (act(event, row)) consume(event);
  });
  scroller.addEventListener('focusout', () => (leftWithWindow = !document.hasFocus()));
  scroller.addEventListener('focusin', (event) => {
    const path = event.composedPath();
    const row = rows.rowOn(path);
    if (row === undefined || list.isUpdating) return;
    list.activate(row);
    if (!leftWithWindow && (path[0] as Element).matches(':focus-visible')) list.reveal(row);
    leftWithWindow = false;
  });
}
