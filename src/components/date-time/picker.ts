import type { EventEmitter, VNode } from '@stencil/core';
import { validOr } from '../../utils/elements/attributes/valid-attribute';
import { NO_ANSWER, PickerShell, type PickerTag } from '../../utils/forms/picker-shell';
import { languageOf } from '../../utils/language/language';
import { consume, isComposing, isShortcut } from '../../utils/events/keys';
import { FormField, defineMember, fireChange } from '../../utils/forms/form-field';
import { parseState } from '../../utils/forms/value-memory';
import type { HideReason } from '../../utils/layers/types';
import { digitOf } from './keyboard';
import type { Kind } from './kind';
import type { Limits } from './limits';
import { Page, type PageOwner } from './page';
import { problemOf } from './problem';
import type { DateTimeChangeDetail, PickerHost } from './types';
import { fieldView } from './views/field';

/** What Stencil must find in the class of each tag. */
interface Tag extends PickerTag {
  host: PickerHost;
  phoneChange: EventEmitter<DateTimeChangeDetail>;
}

/** All that a date or time picker does, apart from declaring its members. It owns the value. */
export class Picker implements PageOwner {
  readonly host: PickerHost;

  /** Well formed, or empty. */
  private text = '';
  private field: FormField;
  private shell: PickerShell;
  /** The latest, until it has left the screen. */
  private page?: Page;
  private attributes = new MutationObserver(() => this.sync());

  constructor(
    private tag: Tag,
    readonly kind: Kind,
  ) {
    const { host } = tag;
    const values = (): string[] => [this.text];
    this.host = host;
    this.field = new FormField(host, {
      sent: values,
      remembered: values,
      problem: () => problemOf(host, kind, this.limits, this.text),
      refresh: () => {
        if (this.attributes.takeRecords().length) this.sync();
      },
      redraw: () => this.redraw(),
    });
    this.shell = new PickerShell(tag, {
      field: this.field,
      watchedFlags: ['open', 'required', 'disabled'],
      present: (signal) => (this.page = new Page(this, signal)),
    });
    defineMember(host, 'type', () => kind.type);
  }

  get value(): string {
    return this.shell.awaitsEarlyValue ? NO_ANSWER : this.text;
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
    this.shell.redraw();
  }

  show(): Promise<void> {
    this.shell.layer.show();
    return this.shell.whenShown();
  }

  hide(): Promise<void> {
    return this.shell.layer.hide();
  }

  close(reason: HideReason, value: string = this.text): void {
    const isNew = value !== this.text;
    this.shell.layer.close(reason, { commit: isNew ? () => this.commit(value) : undefined });
  }

  connect(): void {
    const { host, field } = this;
    // Steps count from the attribute, and Stencil does not tell of one that equals the value.
    this.attributes.observe(host, { attributes: true, attributeFilter: ['value', 'lang'] });
    this.attributes.observe(host.ownerDocument, { attributes: true, attributeFilter: ['lang'], subtree: true });
    const inherited = this.shell.connect();
    if (inherited) this.take(inherited[0], true);
    else if (field.touched) this.sync();
    else this.reset();
  }

  disconnect(): void {
    this.attributes.disconnect();
    this.shell.disconnect();
  }

  reset(): void {
    this.take(this.host.getAttribute('value'), false);
  }

  restore(state: string): void {
    this.take(parseState(state)?.[0] ?? state, true);
  }

  propertyChanged(name: string): void {
    this.shell.propertyChanged(name);
    this.sync();
  }

  /** Brings the form, the page and the screen into step with the properties. */
  sync(): void {
    this.shell.update();
    this.openPage?.follow();
  }

  didLoad(): void {
    this.shell.didLoad();
    this.didUpdate();
  }

  didUpdate(): void {
    const { page } = this;
    const dialog = this.host.shadowRoot!.querySelector<HTMLDialogElement>(`#${page?.id}`);
    // A listener may have opened it since the render.
    if (page && dialog) page.presenter.afterRender(dialog, page.active);
    this.shell.didUpdate();
  }

  render(): VNode {
    if (this.page?.presenter.appearance.isOver) this.page = undefined;
    const { host, current } = this;
    const boxAttributes = {
      ...this.shell.boxAttributes,
      onClick: () => this.shell.layer.show(),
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
    if (isDigit || isArrow || key === ' ' || (key === 'Enter' && !event.repeat)) this.shell.layer.show();
    else if ((key === 'Delete' || key === 'Backspace') && !host.required) this.commit('');
    else return;
    consume(event);
    if (isDigit) this.openPage?.onKey(event);
  }
}
