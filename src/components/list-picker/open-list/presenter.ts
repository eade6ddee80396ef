import { whenAborted } from '../../../utils/events/lifetime';
import { Appearance } from '../../../utils/layers/appearance';
import { showInPlace } from '../../../utils/layers/in-place';
import { showModal } from '../../../utils/layers/modal';
import type { Entry } from '../../../utils/collection/entries';
import { foldAhead } from '../../../utils/collection/fold';
import { memo } from '../../../utils/elements/memo';
import type { Close } from '../../../utils/layers/types';
import { isPresent } from '../../../utils/presence/presence';
import type { RowScroller } from '../../../utils/virtual/row-scroller';
import type { Selection } from '../choice/selection';
import type { Cursor } from './cursor';
import { enter, leave } from './motion';
import { LIST, SEARCH_FIELD } from './targets';

/** What the presenter needs of the open list. */
interface PresentedList {
  host: HTMLPhoneListPickerElement;
  selection: Selection;
  cursor: Cursor;
  scroller: RowScroller;
  signal: AbortSignal;
  close: Close;
  redraw(): void;
}

/** The work on an open list that needs the rendered DOM: entering, scrolling, focus and leaving. */
export class Presenter {
  readonly appearance: Appearance;
  /** A selector. */
  private nextFocus?: string;
  /** Starts again for new entries, such as the rest of a long list. */
  private prepareSearch = memo((_entries: Entry[]) => foldAhead(this.list.signal, () => this.list.selection.entries));

  constructor(private list: PresentedList) {
    this.appearance = new Appearance(list.signal, () => list.redraw());
  }

  /** Renders, and then focuses the element. */
  focusNext(selector: string): void {
    this.nextFocus = selector;
    this.list.redraw();
  }

  beforeRender(): void {
    const { scroller, cursor } = this.list;
    if (this.appearance.isUnseen) scroller.reveal(cursor.active, 0.5);
  }

  /** @param box The closed picker's box, which keeps focus while the list is open in place. */
  afterRender(box: HTMLElement): void {
    const { host, selection, scroller, signal } = this.list;
    const root = host.shadowRoot!;
    const rows = root.querySelector<HTMLElement>(`#${LIST}`);
    const page = root.querySelector('dialog');
    // A listener may have opened it since the render.
    if (!rows) return;
    const entering = this.appearance.isUnseen;
    this.appearance.afterRender({ enter: () => this.open(rows, page, box), leave: () => leave(rows, page) });
    // Hidden rows cannot be measured, and their layer is about to close.
    if (signal.aborted || !isPresent(rows)) return;
    scroller.afterRender(rows);
    if (this.nextFocus) root.querySelector<HTMLElement>(this.nextFocus)?.focus();
    this.nextFocus = undefined;
    if (page && host.searchable) this.prepareSearch(selection.entries);
    if (entering) enter(rows, page, signal);
  }

  private open(rows: HTMLElement, page: HTMLDialogElement | null, box: HTMLElement): void {
    const { host, scroller, signal } = this.list;
    const close: Close = (reason) => this.list.close(reason);
    if (page) {
      showModal(signal, page, close);
      // On a touch screen, focus in the field would bring up a keyboard that nobody asked for.
      const startsInField = host.searchable && !globalThis.matchMedia?.('(pointer:coarse)').matches;
      this.nextFocus ??= `#${startsInField ? SEARCH_FIELD : LIST}`;
    } else showInPlace(signal, host, box, close);

    if (typeof ResizeObserver === 'undefined') return;
    const sizes = new ResizeObserver(() => {
      if (isPresent(rows)) scroller.follow(rows);
    });
    sizes.observe(rows);
    whenAborted(signal, () => sizes.disconnect());
  }
}
