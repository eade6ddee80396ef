import { consume, isShortcut } from '../../utils/events/keys';
import { listen, whenAborted } from '../../utils/events/lifetime';
import type { LayerController } from '../../utils/layers/controller';
import { lockScroll } from '../../utils/layers/scroll-lock';
import { openLayer } from '../../utils/layers/stack';
import { isPresent } from '../../utils/presence/presence';

/** The elements of a rendered bar that its menu works with. */
export interface BarParts {
  host: HTMLElement;
  /** The dots. */
  more: HTMLElement;
  /** The box that holds the slots, and scrolls. */
  items: HTMLElement;
}

const UNUSABLE = '[disabled],[aria-disabled=true]';
const STEPS: Record<string, number | undefined> = { ArrowDown: 1, ArrowUp: -1 };

/** Up and Down go round the dots, the buttons and the rows. */
function moveFocus({ more, items }: BarParts, event: KeyboardEvent): void {
  const step = STEPS[event.key];
  if (!step || isShortcut(event)) return;
  const slotted = [...items.querySelectorAll('slot')].flatMap((slot) => slot.assignedElements({ flatten: true }));
  const usable = (slotted as HTMLElement[]).filter((item) => item.tabIndex >= 0 && !item.matches(UNUSABLE));
  const stops = [more, ...usable.filter(isPresent)];
  const index = stops.findIndex((stop) => event.composedPath().includes(stop));
  if (index < 0) return;
  consume(event);
  stops.at((index + step) % stops.length)?.focus();
}

/** Makes the open bar a layer, until the signal aborts. */
export function showMenu(signal: AbortSignal, parts: BarParts, { close }: LayerController): void {
  const { host, more } = parts;
  const holds = (node: unknown): boolean => host.contains(node as Node | null);
  openLayer(signal, host, close);
  lockScroll(signal);
  listen(signal, host, 'keydown', (event: KeyboardEvent) => moveFocus(parts, event));
  listen(signal, host, 'focusout', ({ relatedTarget }: FocusEvent) => {
    if (relatedTarget && !holds(relatedTarget)) close('outside');
  });
  listen(signal, host, 'click', (event: MouseEvent) => {
    const isOnItem = (event.composedPath() as Node[]).some((node) => node.parentNode === host);
    if (isOnItem && !(event.target as Element).closest(UNUSABLE)) close('choice', { click: 'before' });
  });
  whenAborted(signal, () => {
    // The focused row is about to be hidden.
    if (holds((host.getRootNode() as Partial<Document>).activeElement ?? null)) more.focus({ preventScroll: true });
  });
}
