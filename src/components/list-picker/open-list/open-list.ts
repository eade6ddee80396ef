import { whenAborted } from '../../../utils/events/lifetime';
import { languageOf } from '../../../utils/language/language';
import { InnerLayer } from '../../../utils/layers/inner-layer';
import type { Entry, Section } from '../../../utils/collection/entries';
import { FIRST_LETTER } from '../../../utils/collection/jump-grid';
import { canChoose, countOf, nearestChoice, type Row } from '../../../utils/collection/listing';
import { memo } from '../../../utils/elements/memo';
import type { HideReason } from '../../../utils/layers/types';
import { RowScroller } from '../../../utils/virtual/row-scroller';
import type { arrange } from '../../../utils/collection/sections';
import type { Selection } from '../choice/selection';
import type { ListPickerItem } from '../types';
import { Cursor } from './cursor';
import { Editor, type EditedList } from './editor';
import { Presenter } from './presenter';
import { LIST } from './targets';
import { Ticks } from './ticks';

/** What an open list needs of its picker. */
export interface ListOwner {
  host: HTMLPhoneListPickerElement;
  selection: Selection;
  /** The picker's own, which remembers a long sort from one opening to the next. */
  arrange: typeof arrange;
  /** How many items of a long list have no entry yet. */
  unread(): number;
  readAll(): void;
  redraw(): void;
  /** Closes the picker, committing `entries` if they are given. */
  close(reason: HideReason, entries?: Entry[]): void;
  replaceItems: EditedList['replaceItems'];
}

let openings = 0;
/** One list is open at a time. */
const openLists = new Set<OpenList>();

/** One opening of the list, to the end of its closing: the parts that hold its state, and what the user can do. */
export class OpenList implements EditedList {
  /** Each opening gets elements of its own. */
  readonly id = ++openings;
  readonly host: HTMLPhoneListPickerElement;
  readonly selection: Selection;
  readonly cursor: Cursor;
  readonly ticks: Ticks;
  readonly editor: Editor;
  readonly grid: InnerLayer;
  readonly scroller: RowScroller;
  readonly presenter: Presenter;

  /** Asked for only when the order needs it, because a page's first use of `Intl` is slow. */
  private language = memo(languageOf);
  private anyDetail = memo((entries: Entry[]) => entries.some((entry) => entry.detail));

  /**
   * @param signal Aborts on closing, which is before the rows have left the screen.
   * @param isPage Whether it is the full page, or else expands in place.
   */
  constructor(
    private owner: ListOwner,
    readonly signal: AbortSignal,
    readonly isPage: boolean,
  ) {
    this.host = owner.host;
    this.selection = owner.selection;
    this.cursor = new Cursor(owner.selection, () => this.sections);
    this.ticks = new Ticks(owner.selection);
    this.editor = new Editor(this);
    this.grid = new InnerLayer(this.signal, () => this.closeGrid());
    this.scroller = new RowScroller(() => this.cursor.rows.length, owner.redraw);
    this.presenter = new Presenter(this);
    for (const other of openLists) other.close('code');
    openLists.add(this);
    whenAborted(signal, () => openLists.delete(this));
  }

  get isClosed(): boolean {
    return this.signal.aborted;
  }

  get sections(): Section[] {
    const { host } = this;
    const { sorted, jumpList } = host;
    const language = sorted || jumpList ? this.language(host) : undefined;
    return this.owner.arrange(this.selection.entries, sorted, jumpList, language);
  }

  /** How many items it shows, or will once it has read them all. */
  get count(): number {
    return countOf(this.cursor.listing) + this.owner.unread();
  }

  /** Whether rows need room for a second line. */
  get hasDetails(): boolean {
    return this.anyDetail(this.selection.entries);
  }

  /** For the picker, when its entries have changed. */
  follow(entries: Entry[]): void {
    for (const part of [this.cursor, this.ticks, this.editor]) part.follow(entries);
  }

  /** Commits `entries` if they are given, and closes. */
  close(reason: HideReason, entries?: Entry[]): void {
    if (!this.isClosed) this.owner.close(reason, entries);
  }

  replaceItems(items: ListPickerItem[], amend: () => void): void {
    this.owner.replaceItems(items, amend);
  }

  /** For what may reach beyond the head of a long list. */
  readAll(): void {
    this.owner.readAll();
  }

  redraw(): void {
    this.owner.redraw();
  }

  focus(id: string): void {
    this.presenter.focusNext(`#${id}`);
  }

  moveTo(row: number): void {
    this.cursor.visit(this.cursor.rows[row]);
    this.scroller.reveal(row);
    this.redraw();
  }

  search(query: string): void {
    this.readAll();
    this.cursor.search(query);
    this.scroller.reveal(0, 0);
    this.editor.say('');
  }

  /** Commits a single choice, or turns a tick of a multiple one. */
  choose(row: Row): void {
    if (!canChoose(row)) return;
    this.cursor.visit(row);
    if (!this.host.multiple) return this.close('choice', [row]);
    this.ticks.turn(row);
    this.redraw();
  }

  /** What a press on a row does. */
  press(row: Row): void {
    if (!this.editor.isOn) this.choose(row);
    else if (canChoose(row)) this.editor.start(row);
  }

  openGrid(): void {
    this.grid.open();
    this.presenter.focusNext(FIRST_LETTER);
  }

  /** Goes from the grid to the heading in this row. */
  jumpTo(heading: number): void {
    const { cursor } = this;
    cursor.visit(cursor.rows[nearestChoice(cursor.rows, heading, 1)]);
    this.scroller.reveal(heading, 0);
    this.closeGrid();
  }

  private closeGrid(): void {
    this.grid.close();
    this.focus(LIST);
  }
}
