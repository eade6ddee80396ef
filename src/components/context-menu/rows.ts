// The page's own buttons and links, as the items of an ARIA menu.
import { focused, liveWithin } from '../../utils/elements/flat-tree';
import { consume, isShortcut, isTab, isTyping } from '../../utils/events/keys';
import { isPresent } from '../../utils/presence/presence';

export const ROW = 'button,a[href]';

const rowsOf = (menu: Element): HTMLElement[] => liveWithin(menu).filter((element) => element.matches(ROW));

/** A row with `aria-disabled` is among them, so that it can be found and read. */
export const focusableRows = (menu: Element): HTMLElement[] =>
  rowsOf(menu).filter((row) => !row.matches(':disabled') && isPresent(row));

export function giveRoles(menu: Element): void {
  for (const row of rowsOf(menu)) if (!row.hasAttribute('role')) row.setAttribute('role', 'menuitem');
}

/** @param index Of the focused row, or -1 while the menu itself has focus. */
function destinationOf(event: KeyboardEvent, rows: HTMLElement[], index: number): HTMLElement | undefined {
  const { key } = event;
  const onward = [...rows.slice(index + 1), ...rows.slice(0, index + 1)];
  if (isTyping(event)) return onward.find((row) => row.textContent?.trim().toLowerCase().startsWith(key.toLowerCase()));
  if (key === 'ArrowDown') return onward[0];
  if (key === 'ArrowUp') return rows.at(Math.max(index, 0) - 1);
  if (key === 'Home' || key === 'PageUp') return rows[0];
  if (key === 'End' || key === 'PageDown') return rows.at(-1);
  return undefined;
}

export function onMenuKey(menu: Element, event: KeyboardEvent, close: () => void): void {
  const { key } = event;
  if (isShortcut(event) && !isTyping(event)) return;
  const rows = focusableRows(menu);
  const current = focused();
  const destination = destinationOf(event, rows, rows.indexOf(current));
  if (isTab(event)) close();
  else if (destination) destination.focus();
  // Space presses a button by itself.
  else if (key === ' ' && current.localName === 'a') current.click();
  // Any other character or arrow does nothing, and must not reach the list or pivot around the menu.
  else if (key === ' ' || !(isTyping(event) || key.startsWith('Arrow'))) return;
  consume(event);
}
