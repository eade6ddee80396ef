import { consume, isShortcut } from '../../../utils/events/keys';
import { LAYER, pathOf } from '../../../utils/gestures/owner';
import { canChoose } from '../../../utils/collection/listing';
import { tilt } from '../../../utils/motion/tilt';
import type { Actions } from '../long-list';

/** Those that the browser acts on when they are pressed. */
const NATIVE_CONTROLS = 'a[href]:not(.face),input,select,textarea,label,summary,[contenteditable],[controls]';

/** What `renderItem` may put in a row that takes presses of its own. */
const CONTROLS =
  `${NATIVE_CONTROLS},${LAYER},button,` +
  '[role=button],[role=link],[role=checkbox]:not(.edge),[role=switch],[role=slider],[role=combobox]';

/** A row wider than this many px would swing too far to tilt. */
const WIDEST_TILT = 520;

export const isOnControl = (path: Element[]): boolean => path.some((element) => element.matches(CONTROLS));

function hasDefaultAction(element: Element): boolean {
  const { form, type } = element as HTMLButtonElement;
  const sendsForm = Boolean(form) && type !== 'button';
  return sendsForm || element.matches(`${NATIVE_CONTROLS},[popovertarget],[commandfor]`);
}

export function followPresses({ host, list, selection, activate, openGrid }: Actions): void {
  const { scroller, rows, contents } = list;
  let removeTilt: (() => void) | undefined;
  /** The row that keys were on before a press moved focus, where a range with no other start begins. */
  let pressedFrom: number | undefined;

  function select(event: MouseEvent): void {
    const path = pathOf(event);
    const row = rows.rowOn(path);
    if (row === undefined || !host.selectable || isOnControl(path)) return;
    const item = rows.at(row)!;
    const isOnEdge = path.some((element) => element.matches('.edge'));
    // On a link, these keys open a tab or a window.
    const isModified = !item.isLink && (event.shiftKey || event.ctrlKey || event.metaKey);
    if (!host.selecting && !isOnEdge && !isModified) return;
    consume(event);
    if (!canChoose(contents.rows[row])) return;
    list.focus(row);
    if (event.shiftKey) selection.extend(pressedFrom ?? row, row);
    else selection.toggle(row);
  }

  function press(event: MouseEvent): void {
    const path = pathOf(event);
    const row = rows.rowOn(path);
    if (row === undefined) {
      if (path.some((element) => element.matches('[part=letter]'))) openGrid();
      return;
    }
    const item = rows.at(row)!;
    if (isOnControl(path)) {
      // The press would otherwise fall to the row's link.
      if (item.isLink && !path.some(hasDefaultAction)) event.preventDefault();
      return;
    }
    const opensElsewhere = item.isLink && (isShortcut(event) || event.shiftKey);
    if (opensElsewhere || event.defaultPrevented || !canChoose(contents.rows[row])) return;
    if (!activate(row)) event.preventDefault();
  }

  function tiltRow(event: PointerEvent): void {
    const path = pathOf(event);
    const item = rows.at(rows.rowOn(path));
    pressedFrom = rows.active;
    removeTilt?.();
    const canTilt = item && path.includes(item.face) && !isOnControl(path) && scroller.clientWidth <= WIDEST_TILT;
    // The row is further down this same event's path, so its new listener hears it.
    removeTilt = canTilt ? tilt(item.element, item.face) : undefined;
  }

  // Capturing, so that neither a router nor the row's own content takes a tick for a press.
  scroller.addEventListener('click', select, true);
  scroller.addEventListener('click', press);
  scroller.addEventListener('pointerdown', tiltRow, true);
}
