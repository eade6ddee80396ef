import type { FormControl } from '../../../utils/forms/form-field';

/** The members that the picker shares with `<input type="date">`. Unlike its own methods, they are synchronous. */
export interface DatePickerFormControl extends FormControl {
  readonly type: 'date';
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with the interface that Stencil writes.
  interface HTMLPhoneDatePickerElement extends DatePickerFormControl {}
}
