import type { FormControl } from '../../../utils/forms/form-field';

/** The members that the picker shares with `<input type="time">`. Unlike its own methods, they are synchronous. */
export interface TimePickerFormControl extends FormControl {
  readonly type: 'time';
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It merges with the interface that Stencil writes.
  interface HTMLPhoneTimePickerElement extends TimePickerFormControl {}
}
