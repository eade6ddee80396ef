import { isDisabled } from '../../../utils/forms/form-field';
import type { Entry } from '../../../utils/collection/entries';
import type { Selection } from './selection';

/** Chromium fills no `<select>` with more options. */
const MAX_OPTIONS = 512;

/** Browsers fill in native controls only, so a picker in a form keeps a hidden `<select>` with its items and choice. */
export class Autofill {
  /** Made when it is first wanted. */
  private select?: HTMLSelectElement;
  private entries: Entry[] = [];

  /** @param filled The browser has chosen an entry on the user's behalf. */
  constructor(
    private host: HTMLPhoneListPickerElement,
    private filled: (entry: Entry) => void,
  ) {}

  update({ entries, chosen }: Selection): void {
    const { host } = this;
    const wanted = host.autocomplete ? host.autocomplete !== 'off' : host.form !== null;
    if (!wanted || host.multiple || entries.length > MAX_OPTIONS) return this.select?.remove();
    const select = (this.select ??= this.createSelect());
    if (entries !== this.entries) {
      const options = entries.map(({ value, label, disabled }) =>
        Object.assign(document.createElement('option'), { value, label, disabled }),
      );
      select.replaceChildren(...options);
      this.entries = entries;
    }
    // The browser guesses what an unmarked field is for from its name and label.
    const hints = { name: host.name, autocomplete: host.autocomplete, 'aria-label': host.label };
    for (const [name, value] of Object.entries(hints))
      if (select.getAttribute(name) !== (value ?? '')) select.setAttribute(name, value ?? '');
    select.disabled = isDisabled(host);
    select.selectedIndex = entries.indexOf(chosen[0]);
    if (!select.isConnected) host.shadowRoot!.append(select);
  }

  private createSelect(): HTMLSelectElement {
    const select = Object.assign(document.createElement('select'), { hidden: true });
    // Outside the shadow root it would pass for the picker's own `input` event.
    select.addEventListener('input', (event) => event.stopPropagation());
    select.addEventListener('change', () => {
      const entry = this.entries[select.selectedIndex];
      if (entry) this.filled(entry);
    });
    return select;
  }
}
