import { InnerLayer } from '../../../utils/layers/inner-layer';
import { hasValue, successor, toEntry, valuesOf, type Entry } from '../../../utils/collection/entries';
import { nearestChoice } from '../../../utils/collection/listing';
import type { Selection } from '../choice/selection';
import { wording } from '../strings';
import type { ListPickerItem } from '../types';
import type { Cursor } from './cursor';
import { created, isDuplicate, renamed } from './edits';
import { LIST, NAME_FIELD } from './targets';
import type { Ticks } from './ticks';

/** What the editor needs of the open list. */
export interface EditedList {
  host: HTMLPhoneListPickerElement;
  selection: Selection;
  cursor: Cursor;
  ticks: Ticks;
  signal: AbortSignal;
  /** Gives the picker a new list. `amend` runs once it has the entries, before the page is told. */
  replaceItems(items: ListPickerItem[], amend: () => void): void;
  moveTo(row: number): void;
  focus(id: string): void;
  redraw(): void;
}

/** What an entry had, for the one that takes its place. */
interface Marks {
  chosen: boolean;
  ticked: boolean;
}

interface Deletion {
  index: number;
  item: ListPickerItem;
  marks: Marks;
}

/** Edit mode: adding, renaming, deleting and undoing. The mode is a layer, and renaming is one more. */
export class Editor {
  private editingLayer: InnerLayer;
  private renamingLayer: InnerLayer;
  private target?: Entry;
  private typed = '';
  private notice = '';
  private deletions: Deletion[] = [];

  constructor(private list: EditedList) {
    this.editingLayer = new InnerLayer(list.signal, () => this.stepBack());
    this.renamingLayer = new InnerLayer(list.signal, () => this.stepBack());
  }

  get isOn(): boolean {
    return this.editingLayer.isOpen;
  }

  /** The entry that the field renames. With none, it adds one. */
  get renaming(): Entry | undefined {
    return this.target;
  }

  /** What the field holds. */
  get text(): string {
    return this.typed;
  }

  /** What was just done, or why it was not. */
  get message(): string {
    return this.notice;
  }

  get canUndo(): boolean {
    return this.deletions.length > 0;
  }

  /** Starts to add items, or to rename this one. */
  start(entry?: Entry): void {
    this.editingLayer.open();
    this.fillField(entry);
    if (entry) this.list.cursor.visit(entry);
    this.list.focus(NAME_FIELD);
  }

  /** From renaming to edit mode, or from there to the list. */
  stepBack(): void {
    if (!this.target) this.editingLayer.close();
    this.fillField(undefined);
    this.list.focus(LIST);
  }

  type(text: string): void {
    this.typed = text;
    this.say('');
  }

  say(message: string): void {
    this.notice = message;
    this.list.redraw();
  }

  /** Adds the typed name, or gives it to the entry being renamed. */
  save(): void {
    const { list, target } = this;
    const { entries } = list.selection;
    const label = this.typed.trim();
    const items = this.copyItems();
    const index = target ? entries.indexOf(target) : items.length;
    const item = target ? renamed(items[index], label) : created(items, label);
    list.focus(NAME_FIELD);
    if (!label) return this.say(wording(list.host, 'blank'));
    if (isDuplicate(entries, item, target)) return this.say(wording(list.host, 'duplicate')(label));
    items[index] = item;
    if (target) list.focus(LIST);
    this.apply(items, index, target && this.marksOf(target));
  }

  remove(entry: Entry): void {
    const { list } = this;
    const { cursor } = list;
    const items = this.copyItems();
    const index = list.selection.entries.indexOf(entry);
    const others = cursor.rows.filter((row) => row !== entry);
    cursor.visit(others[nearestChoice(others, cursor.active, 1)]);
    const [item] = items.splice(index, 1);
    this.deletions.push({ index, item, marks: this.marksOf(entry) });
    this.editingLayer.open();
    this.apply(items);
    this.say(wording(list.host, 'deleted')(entry.label));
    list.focus(LIST);
  }

  /** Puts back the latest deletion. */
  undo(): void {
    const { list } = this;
    const deletion = this.deletions.pop();
    list.focus(LIST);
    if (!deletion) return;
    const { index, item, marks } = deletion;
    const { value, label } = toEntry(item);
    if (valuesOf(list.selection.entries).includes(value)) return this.say(wording(list.host, 'duplicate')(label));
    const items = this.copyItems();
    items.splice(index, 0, item);
    this.apply(items, Math.min(index, items.length - 1), marks);
  }

  /** Carries a renaming over to a new list, or gives it up if its entry has gone. */
  follow(entries: Entry[]): void {
    this.target = successor(entries, this.target);
    if (!this.target) this.renamingLayer.close();
  }

  private fillField(entry: Entry | undefined): void {
    this.target = entry;
    if (entry) this.renamingLayer.open();
    else this.renamingLayer.close();
    this.type(entry?.label ?? '');
  }

  /** An item for each entry. `<option>` children become objects. */
  private copyItems(): ListPickerItem[] {
    const { host, selection } = this.list;
    return Array.isArray(host.items) ? host.items.filter(hasValue) : selection.entries.map(toEntry);
  }

  private marksOf(entry: Entry): Marks {
    return { chosen: this.list.selection.has(entry), ticked: this.list.ticks.isInDraft(entry) };
  }

  /** Hands over the new list. The entry at `index`, if given, becomes active and gets the marks. */
  private apply(items: ListPickerItem[], index: number = -1, marks?: Marks): void {
    const { list } = this;
    const { selection, cursor } = list;
    this.fillField(undefined);
    list.replaceItems(items, () => {
      const entry = selection.entries[index];
      if (!entry) return;
      if (marks?.chosen) selection.turn(entry, true);
      if (marks?.ticked) list.ticks.turn(entry, true);
      cursor.search('');
      cursor.visit(entry);
      list.moveTo(cursor.active);
    });
  }
}
