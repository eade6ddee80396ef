import { dropFalseAttributes } from '../elements/attributes/false-attributes';
import { keepHydrated } from '../elements/attributes/keep-attribute';
import { LayerController, type LayerTag } from '../layers/controller';
import type { HideDetail } from '../layers/types';
import { isDisabled, type FieldHost, type FormField } from './form-field';

/** What Stencil must find in the class of each picker. */
export interface PickerTag extends LayerTag<HideDetail> {
  host: FieldHost & { open?: boolean };
  /** Counts the changes to state that is not Stencil's to watch. */
  revision: number;
}

export interface PickerKind {
  field: FormField;
  /** The booleans that the tag watches. They get their defaults on connection, as a watcher needs the class's fields. */
  watchedFlags: string[];
  /** The attributes of its other booleans. */
  otherFlags?: string[];
  present(signal: AbortSignal): void;
}

/** A value that no page would set. */
export const NO_ANSWER = '\0';

/** What every picker has around its value: a box that is a form field, and opens a layer. */
export class PickerShell {
  readonly layer: LayerController;
  /** The element that has the role of combobox, once it has rendered. */
  box?: HTMLElement;
  /**
   * With the lazy script, the tag's class is a second object behind the element. The loader passes on a `value` that was
   * set before it arrived only if that differs from the answer, so until connection the answer is `NO_ANSWER`.
   */
  awaitsEarlyValue: boolean;

  private dropFalseAttributes: () => void;
  private awaitingRender: (() => void)[] = [];

  constructor(
    private tag: PickerTag,
    private kind: PickerKind,
  ) {
    const { host } = tag;
    this.awaitsEarlyValue = !(tag instanceof HTMLElement);
    this.dropFalseAttributes = dropFalseAttributes(host, [...kind.watchedFlags, ...(kind.otherFlags ?? [])]);
    this.layer = new LayerController(tag, { present: kind.present, isDisabled: () => isDisabled(host) });
  }

  readonly redraw = (): void => {
    this.tag.revision++;
  };

  /** For the box, beside its own handlers. */
  readonly boxAttributes = {
    ref: (box: HTMLElement | null): void => {
      this.box = box ?? this.box;
    },
    // An outer label may have changed since the last render.
    onFocus: this.redraw,
  };

  /** Returns the values of the element that this one is a copy of, if it should take them over. */
  connect(): string[] | undefined {
    const flags = this.tag.host as unknown as Record<string, boolean | undefined>;
    this.awaitsEarlyValue = false;
    for (const name of this.kind.watchedFlags) flags[name] ??= false;
    return this.kind.field.connect();
  }

  disconnect(): void {
    this.kind.field.disconnect();
    this.layer.disconnect();
  }

  propertyChanged(name: string): void {
    const { host } = this.tag;
    // A form reads the attribute, which Stencil would write a frame later.
    if (name === 'disabled') host.toggleAttribute(name, Boolean(host.disabled));
  }

  /** Brings the form, the layer and the screen into step with the value and the properties. */
  update(): void {
    this.dropFalseAttributes();
    this.kind.field.report();
    this.redraw();
    this.layer.follow();
  }

  /** Resolves once an open picker has rendered. */
  async whenShown(): Promise<void> {
    const { host } = this.tag;
    if (!host.open || !host.isConnected) return;
    this.redraw();
    await new Promise<void>((done) => this.awaitingRender.push(done));
  }

  didLoad(): void {
    keepHydrated(this.tag.host);
    if (this.box) this.kind.field.attach(this.box);
  }

  didUpdate(): void {
    for (const done of this.awaitingRender.splice(0)) done();
  }
}
