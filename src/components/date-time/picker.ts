import type { EventEmitter, VNode } from '@stencil/core';
import { validOr } from '../../utils/elements/attributes/valid-attribute';
import { dropFalseAttributes } from '../../utils/elements/attributes/false-attributes';
import { keepHydrated } from '../../utils/elements/attributes/keep-attribute';
import { languageOf } from '../../utils/language/language';
import { consume, isComposing, isShortcut } from '../../utils/events/keys';
import { FormField, defineMember, fireChange, isDisabled } from '../../utils/forms/form-field';
import { parseState } from '../../utils/forms/value-memory';
import { whenHistoryRests } from '../../utils/layers/history-entries';
import { digitOf } from './keyboard';
import type { Kind } from './kind';
import type { Limits } from './limits';
import { Page, type PageOwner } from './page';
import { problemOf } from './problem';
import type { DateTimeChangeDetail, PickerHost } from './types';
import { fieldView } from './views/field';

/** What Stencil must find in the class of each tag. */
interface Tag {
  host: PickerHost;
  revision: number;
  phoneChange: EventEmitter<DateTimeChangeDetail>;
  phoneShow: EventEmitter<void>;
  phoneHide: EventEmitter<void>;
}

/** These get their defaults on connection: an initialiser would run the tag's watcher before its fields exist. */
const FLAGS = ['open', 'required', 'disabled'] as const;

/** A value that no page would set. */
const NO_ANSWER = '\0';

/** All that a date or time picker does, apart from declaring its members. It owns the value, and whether a page is open. */
export class Picker implements PageOwner {
  readonly host: PickerHost;

  /** Well formed, or empty. */
  private text = '';
  private field: FormField;
  private page?: Page;
  private box?: HTMLElement;
  private rendered: (() => void)[] = [];
  private dropFalseAttributes: () => void;
  private attributes = new MutationObserver(() => this.sync());
  /**
   * With the lazy script, the tag's class is a second object behind the element. The loader passes on a `value` that was
   * set before it arrived only if that differs from the answer, so until connection there is none.
   */
  private awaitsEarlyValue: boolean;

  constructor(
    private tag: Tag,
    readonly kind: Kind,
  ) {
    const { host } = tag;
    const values = (): string[] => [this.text];
    this.host = host;
    this.awaitsEarlyValue = !(tag instanceof HTMLElement);
    this.dropFalseAttributes = dropFalseAttributes(host, [...FLAGS]);
    this.field = new FormField(host, {
      sent: values,
      remembered: values,
      problem: () => problemOf(host, kind, this.limits, this.text),
      refresh: () => {
        if (this.attributes.takeRecords().length) this.sync();
      },
      redraw: () => this.redraw(),
    });
    defineMember(host, 'type', () => kind.type);
  }

  get value(): string {
    return this.awaitsEarlyValue ? NO_ANSWER : this.text;
  }

  set value(value: string | null | undefined) {
    // A value that came from the attribute is the default, which needs no remembering.
    if (value !== undefined) this.take(value, value === null || value !== this.host.getAttribute('value'));
  }

  get current(): number | undefined {
    return this.kind.parse(this.text);
  }

  get limits(): Limits {
    const { host } = this;
    return this.kind.limits(host, this.read('min', host.min), this.read('max', host.max));
  }

  redraw(): void {
    this.tag.revision++;
  }

  async show(): Promise<void> {
    const { host } = this;
    this.setOpen(true);
    if (!host.open || !host.isConnected) return;
    this.redraw();
    await new Promise<void>((done) => this.rendered.push(done));
  }

  async hide(): Promise<void> {
    this.close();
    await new Promise<void>(whenHistoryRests);
  }

  close(value?: string): void {
    this.setOpen(false, value);
  }

  connect(): void {
    const { host, field } = this;
    this.awaitsEarlyValue = false;
    for (const name of FLAGS) host[name] ??= false;
    // Steps count from the attribute, and Stencil does not tell of one that equals the value.
    this.attributes.observe(host, { attributes: true, attributeFilter: ['value', 'lang'] });
    this.attributes.observe(host.ownerDocument, { attributes: true, attributeFilter: ['lang'], subtree: true });
    const inherited = field.connect();
    if (inherited) this.take(inherited[0], true);
    else if (field.touched) this.sync();
    else this.reset();
  }

  disconnect(): void {
    this.attributes.disconnect();
    this.field.disconnect();
    this.close();
  }

  reset(): void {
    this.take(this.host.getAttribute('value'), false);
  }

  restore(state: string): void {
    this.take(parseState(state)?.[0] ?? state, true);
  }

  propertyChanged(name: string): void {
    // A form reads the attribute, which Stencil would write a frame later.
    if (name === 'disabled') this.host.toggleAttribute(name, Boolean(this.host.disabled));
    this.sync();
  }

  /** Brings the form, the page and the screen into step with the properties. */
  sync(): void {
    const { host } = this;
    this.dropFalseAttributes();
    this.field.report();
    this.redraw();
    if (isDisabled(host)) this.close();
    if (!host.open || !host.isConnected) this.page?.end();
    else if (this.openPage) this.openPage.follow();
    else this.page = new Page(this);
  }

  didLoad(): void {
    keepHydrated(this.host);
    if (this.box) this.field.attach(this.box);
    this.didUpdate();
  }

  didUpdate(): void {
    const { page } = this;
    const dialog = this.host.shadowRoot!.querySelector<HTMLDialogElement>(`#${page?.id}`);
    // A listener may have opened it since the render.
    if (page && dialog) page.presenter.afterRender(dialog, page.active);
    for (const done of this.rendered.splice(0)) done();
  }

  render(): VNode {
    if (this.page?.presenter.isOver) this.page = undefined;
    const { host, current } = this;
    const boxAttributes = {
      ref: (box: HTMLElement | null) => (this.box = box ?? this.box),
      // An outer label may have changed since the last render.
      onFocus: () => this.redraw(),
      onClick: () => this.setOpen(true),
      onKeyDown: (event: KeyboardEvent) => this.onKey(event),
    };
    const shown = current === undefined ? undefined : this.kind.format(current, languageOf(host));
    return fieldView(host, shown, boxAttributes, this.page);
  }

  /** The page, unless it is only still there to be seen leaving. */
  private get openPage(): Page | undefined {
    return this.page?.signal.aborted ? undefined : this.page;
  }

  /** Parses a property, with a warning if it is neither empty nor well formed. */
  private read(name: string, value: unknown): number | undefined {
    const { host, kind } = this;
    const text = `${value ?? ''}`;
    const parsed = kind.parse(text);
    validOr(host, name, text, text === '' || parsed !== undefined, `a ${kind.type} such as ${kind.example}`, '');
    return parsed;
  }

  private take(value: unknown, touched: boolean): void {
    this.text = this.read('value', value) === undefined ? '' : `${value}`;
    this.field.touched = touched;
    this.sync();
  }

  /** Opens or closes with an event, after committing `value` if it is given. */
  private setOpen(open: boolean, value?: string): void {
    const { host, tag } = this;
    if (open === Boolean(host.open) || (open && isDisabled(host))) return;
    host.open = open;
    // A listener may navigate.
    whenHistoryRests(() => {
      if (value !== undefined) this.commit(value);
      (open ? tag.phoneShow : tag.phoneHide).emit();
    });
  }

  private commit(value: string): void {
    if (value === this.text) return;
    this.take(value, true);
    fireChange(this.host);
    this.tag.phoneChange.emit({ value });
  }

  /** A key on the closed box. The box also gets those that come before the page has been drawn. */
  private onKey(event: KeyboardEvent): void {
    const { host, openPage } = this;
    const { key } = event;
    const isArrow = key === 'ArrowDown' || key === 'ArrowUp';
    if (openPage) return openPage.onKey(event);
    if (isComposing(event) || (isShortcut(event) && !(isArrow && event.altKey))) return;
    const isDigit = digitOf(key, languageOf(host)) >= 0;
    if (isDigit || isArrow || key === ' ' || (key === 'Enter' && !event.repeat)) this.setOpen(true);
    else if ((key === 'Delete' || key === 'Backspace') && !host.required) this.commit('');
    else return;
    consume(event);
    if (isDigit) this.openPage?.onKey(event);
  }
}
