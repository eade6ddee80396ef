import { isHidden } from '../../../utils/elements/layout';
import { whenAborted } from '../../../utils/events/lifetime';
import { showInPlace } from '../../../utils/layers/in-place';
import { showModal } from '../../../utils/layers/modal';
import type { Entry } from '../../../utils/collection/entries';
import { foldAhead } from '../../../utils/collection/fold';
import { memo } from '../../../utils/elements/memo';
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
  close(): void;
  redraw(): void;
}

/** The work on an open list that needs the rendered DOM: entering, scrolling, focus and leaving. */
export class Presenter {
  private phase: 'unseen' | 'shown' | 'leaving' | 'gone' = 'unseen';
  /** A selector. */
  private nextFocus?: string;
  /** Starts again for new entries, such as the rest of a long list. */
  private prepareSearch = memo((_entries: Entry[]) => foldAhead(this.list.signal, () => this.list.selection.entries));

  constructor(private list: PresentedList) {}

  /** Whether a closed list has left the screen, or never reached it. */
  get isOver(): boolean {
    return this.phase === 'gone' || (this.phase === 'unseen' && this.list.signal.aborted);
  }

  /** Renders, and then focuses the element. */
  focusNext(selector: string): void {
    this.nextFocus = selector;
    this.list.redraw();
  }

  beforeRender(): void {
    const { scroller, cursor } = this.list;
    if (this.phase === 'unseen') scroller.reveal(cursor.active, 0.5);
  }

  /** @param box The closed picker's box, which keeps focus while the list is open in place. */
  afterRender(box: HTMLElement): void {
    const { host, selection, scroller, signal } = this.list;
    const root = host.shadowRoot!;
    const rows = root.querySelector<HTMLElement>(`#${LIST}`);
    const page = root.querySelector('dialog');
    // A listener may have opened it since the render.
    if (!rows) return;
    if (signal.aborted) return this.startLeaving(rows, page);

    const entering = this.phase === 'unseen';
    this.phase = 'shown';
    if (entering) this.open(rows, page, box);
    // A modal page that an ancestor has hidden would block everything, with no way out.
    if (isHidden(rows)) return this.list.close();
    scroller.afterRender(rows);
    if (this.nextFocus) root.querySelector<HTMLElement>(this.nextFocus)?.focus();
    this.nextFocus = undefined;
    if (page && host.searchable) this.prepareSearch(selection.entries);
    if (entering) enter(rows, page, signal);
  }

  private open(rows: HTMLElement, page: HTMLDialogElement | null, box: HTMLElement): void {
    const { host, scroller, signal } = this.list;
    const close = (): void => this.list.close();
    if (page) {
      showModal(signal, page, { dismiss: close, abandon: close });
      // On a touch screen, focus in the field would bring up a keyboard that nobody asked for.
      const startsInField = host.searchable && !globalThis.matchMedia?.('(pointer:coarse)').matches;
      this.nextFocus ??= `#${startsInField ? SEARCH_FIELD : LIST}`;
    } else showInPlace(signal, host, box, close);

    if (typeof ResizeObserver === 'undefined') return;
    const sizes = new ResizeObserver(() => (isHidden(rows) ? close() : scroller.follow(rows)));
    sizes.observe(rows);
    whenAborted(signal, () => sizes.disconnect());
  }

  private startLeaving(rows: HTMLElement, page: HTMLDialogElement | null): void {
    if (this.phase !== 'shown') return;
    this.phase = 'leaving';
    leave(rows, page).then(() => {
      this.phase = 'gone';
      this.list.redraw();
    });
  }
}
