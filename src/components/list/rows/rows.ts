import { warnOnce } from '../../../utils/elements/attributes/valid-attribute';
import { outFrom } from '../../../utils/elements/flat-tree';
import { nearestChoice } from '../../../utils/collection/listing';
import type { ItemRange } from '../../../utils/virtual/layout';
import type { MeasurableRows } from '../../../utils/virtual/measured-rows';
import type { Drawing } from '../../../utils/virtual/virtualiser';
import type { Contents, Heading } from '../contents';
import { CONTAINERS } from './custom-content';
import { setAttributes, setChildren } from './dom';
import { Group } from './group';
import { ItemRow } from './item-row';
import { Views } from './views';

/** Unlike a bounding box, this is not changed by a transform, and unlike `offsetHeight` it is not rounded. */
const heightOf = (element: Element): number => Number.parseFloat(getComputedStyle(element).height) || 0;

/** The rows that are in the page: those near the view, their headings, and the one that has or last had focus. */
export class Rows implements Drawing, MeasurableRows {
  /** The row that keys act on. It stays in the page, out of sight, so that it keeps its focus. */
  active?: number;
  drawn: ItemRange = { start: 0, end: 0 };
  private itemViews = new Views<ItemRow>();
  private groupViews = new Views<Group>();
  private items = new Map<number, ItemRow>();
  /** By the row of their heading, or -1 for the rows before any. */
  private groups = new Map<number, Group>();
  /** The elements that take up room, by row. */
  private inFlow = new Map<number, HTMLElement>();
  private isStale = false;

  /** @param isSelected Answers nothing in a list that is not selectable. */
  constructor(
    private host: HTMLPhoneListElement,
    private element: HTMLElement,
    private contents: Contents,
    private isSelected: (value: string) => boolean | undefined,
  ) {
    // A copy of the page, such as Turbo keeps for Back, has those of another list.
    for (const child of [...host.children]) if (child.matches(CONTAINERS)) child.remove();
    // A morph, or a framework that clears the list's children, takes ours too.
    new MutationObserver(() => this.items.forEach((item) => item.attach())).observe(host, { childList: true });
  }

  get count(): number {
    return this.contents.count;
  }

  get headingsStick(): boolean {
    const heading = this.element.querySelector('[part=heading]');
    return heading !== null && getComputedStyle(heading).position === 'sticky';
  }

  at(row: number | undefined): ItemRow | undefined {
    return this.items.get(row ?? -1);
  }

  /** The row of an item that an event's path goes through. */
  rowOn(path: EventTarget[]): number | undefined {
    return [...this.items].find(([, { element }]) => path.includes(element))?.[0];
  }

  rowHolding(element: unknown): number | undefined {
    return element instanceof Element ? this.rowOn(outFrom(element)) : undefined;
  }

  /** Has every row brought up to date at the next drawing. */
  outdate(): void {
    this.isStale = true;
  }

  /** For when rows have come to hold other items, so that the heights of those in the page mean nothing. */
  forget(): void {
    this.inFlow = new Map();
  }

  /** Lets go of what `renderItem` drew, for a list that has left the page. A move within the page keeps it. */
  clear(): void {
    queueMicrotask(() => {
      if (this.host.isConnected) return;
      for (const item of this.items.values()) item.dropContent();
      this.outdate();
    });
  }

  shows({ start, end }: ItemRange): boolean {
    return !this.isStale && start === this.drawn.start && end === this.drawn.end;
  }

  headingAbove(row: number): number | undefined {
    const heading = this.contents.headingOf(row)?.row;
    return heading === row ? undefined : heading;
  }

  measure(): Map<number, number> {
    return new Map([...this.inFlow].map(([row, element]) => [row, heightOf(element)]));
  }

  draw({ start, end }: ItemRange): void {
    const { active, contents, isStale } = this;
    const known = new Set(isStale ? [] : this.items.values());
    const rows = Array.from({ length: end - start }, (_, i) => start + i);
    if (active !== undefined && active < start) rows.unshift(active);
    if (active !== undefined && active >= end) rows.push(active);
    this.drawn = { start, end };
    this.isStale = false;
    this.items = new Map();
    this.groups = new Map();
    this.inFlow = new Map();
    this.itemViews.begin();
    this.groupViews.begin();

    const children = new Map<Group, HTMLElement[]>();
    for (const row of rows) {
      const heading = contents.headingOf(row);
      const group = this.groupUnder(heading);
      const elements = children.get(group) ?? [];
      children.set(group, elements);
      const isNear = row >= start && row < end;
      if (heading && isNear && !this.inFlow.has(heading.row)) elements.unshift(this.place(heading.row, group.heading));
      if (row !== heading?.row) elements.push(this.place(row, this.itemAt(row).element, isNear));
    }
    for (const gone of this.itemViews.end()) gone.dropContent();
    this.groupViews.end();
    setChildren(
      this.element,
      [...children.keys()].map(({ element }) => element),
    );
    children.forEach((elements, group) => setChildren(group.element, elements));
    // Last, so that `renderItem` draws into a container that is in the page.
    for (const [row, item] of this.items) {
      const entry = contents.rows[row]!;
      if (!known.has(item)) item.show(entry, this.isSelected(entry.value));
    }
  }

  /**
   * Makes the active row the list's tab stop, or else the first in view, and the letter at the top another.
   * @returns The row's element for focus.
   */
  setTabStops(firstInView: number): HTMLElement | undefined {
    const { contents } = this;
    const stop = this.at(this.active) ?? this.at(nearestChoice(contents.rows, firstInView, 1)) ?? this.at(firstInView);
    const top = contents.headingOf(firstInView)?.row;
    for (const item of this.items.values()) item.setTabStop(item === stop);
    for (const [row, { letter }] of this.groups) if (letter) setAttributes(letter, { tabindex: row === top ? 0 : -1 });
    return stop?.target;
  }

  private place(row: number, element: HTMLElement, isNear: boolean = true): HTMLElement {
    setAttributes(element, { 'aria-rowindex': row + 1 });
    element.classList.toggle('parked', !isNear);
    element.classList.toggle('last', row === this.count - 1);
    if (isNear) this.inFlow.set(row, element);
    return element;
  }

  private itemAt(row: number): ItemRow {
    const { value } = this.contents.rows[row]!;
    if (this.itemViews.has(value)) warnOnce(this.host, 'two items have the same value. Give each its own.');
    const item = this.itemViews.take(value, () => new ItemRow(this.host));
    this.items.set(row, item);
    return item;
  }

  private groupUnder(heading: Heading = { row: -1, name: '' }): Group {
    const { row, name } = heading;
    const isLetter = Boolean(this.host.jumpList);
    const group = this.groups.get(row) ?? this.groupViews.take(`${isLetter} ${name}`, () => new Group(name, isLetter));
    this.groups.set(row, group);
    return group;
  }
}
