import { valuesOf, type Entry } from './entries';
import type { Selection } from './selection';

/** An item, as code written for `<select>` expects to find it. */
export interface ListPickerFormOption {
  readonly value: string;
  readonly label: string;
  readonly disabled: boolean;
  readonly defaultSelected: boolean;
  selected: boolean;
}

/** The members that the picker shares with `<select>`. Unlike its own methods, they are synchronous. */
export interface ListPickerFormControl {
  readonly type: 'select-one' | 'select-multiple';
  readonly form: HTMLFormElement | null;
  readonly labels: NodeList;
  readonly options: ListPickerFormOption[];
  readonly selectedOptions: ListPickerFormOption[];
  readonly selectedIndex: number;
  /** Above 1, as on a `<select>`, when the first item is not chosen by itself. */
  readonly size: number;
  readonly validity: ValidityState;
  readonly validationMessage: string;
  readonly willValidate: boolean;
  checkValidity(): boolean;
  reportValidity(): boolean;
  setCustomValidity(message: string): void;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with the interface that Stencil writes.
  interface HTMLPhoneListPickerElement extends ListPickerFormControl {}
}

const FROM_INTERNALS = [
  'form',
  'labels',
  'validity',
  'validationMessage',
  'willValidate',
  'checkValidity',
  'reportValidity',
] as const;

/** An empty first option outside any group is a prompt, not an answer. */
const isPrompt = (entry: Entry, entries: Entry[]): boolean =>
  entry === entries[0] && !entry.value && entry.group == null;

/**
 * Gives the host the members of `ListPickerFormControl`.
 * @param current Returns the selection, brought up to date.
 * @param changed Called when the custom validity changes.
 * @returns A function that tells the form the value and validity, and with `restorable` what to bring back on Back.
 */
export function formControl(
  host: HTMLPhoneListPickerElement,
  internals: ElementInternals,
  current: () => Selection,
  changed: () => void,
): (restorable?: boolean, anchor?: HTMLElement) => void {
  let customMessage = '';

  const asOptions = (entries: Entry[]): ListPickerFormOption[] =>
    entries.map((entry) => ({
      value: entry.value,
      label: entry.label,
      disabled: !!entry.disabled,
      defaultSelected: entry.option?.defaultSelected || entry.value === host.getAttribute('value'),
      get selected() {
        return current().chosen().includes(entry);
      },
      set selected(on) {
        if (on === this.selected) return;
        const others = host.multiple ? host.values.filter((value) => value !== entry.value) : [];
        host.values = on ? [...others, entry.value] : others;
      },
    }));

  const define = (name: string, get: () => unknown): unknown =>
    Object.defineProperty(host, name, {
      configurable: true,
      get,
      // Frameworks set `form="id"` as a property once they see that there is one.
      set: (id) => name === 'form' && (id == null ? host.removeAttribute(name) : host.setAttribute(name, id)),
    });

  for (const name of FROM_INTERNALS)
    define(name, () => {
      current();
      const member = internals[name];
      return typeof member === 'function' ? member.bind(internals) : member;
    });
  define('type', () => (host.multiple ? 'select-multiple' : 'select-one'));
  define('options', () => asOptions(current().entries()));
  define('selectedOptions', () => asOptions(current().chosen()));
  define('selectedIndex', () => current().entries().indexOf(current().chosen()[0]));
  define('size', () => (host.placeholder ? 2 : 0));
  host.setCustomValidity = (message) => {
    customMessage = message;
    changed();
  };

  return (restorable, anchor) => {
    const selection = current();
    const chosen = selection.chosen();
    const data = new FormData();
    for (const entry of chosen) if (host.name && !entry.disabled) data.append(host.name, entry.value);
    internals.setFormValue(data, restorable ? JSON.stringify([...valuesOf(chosen), ...selection.waiting()]) : null);
    const valueMissing =
      !!host.required && (!chosen[0] || (!host.multiple && isPrompt(chosen[0], selection.entries())));
    // The browser's own words, in the user's language.
    const missing = valueMissing
      ? Object.assign(document.createElement('select'), { required: true }).validationMessage
      : '';
    internals.setValidity({ valueMissing, customError: !!customMessage }, customMessage || missing, anchor);
  };
}
