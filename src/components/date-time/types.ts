import type { FormControl } from '../../utils/forms/form-field';

export interface DateTimeChangeDetail {
  value: string;
}

/** Everything that a date or time picker says by itself. */
export interface DateTimeStrings {
  done: string;
  cancel: string;
  clear: string;
  /** Says what the limit is, when there is only a `min`. Each limit comes as the page's language writes it. */
  from: (min: string) => string;
  /** The same, when there is only a `max`. */
  until: (max: string) => string;
  between: (min: string, max: string) => string;
  /** The columns' accessible names, which by default are in the page's language. */
  year: string;
  month: string;
  day: string;
  hour: string;
  minute: string;
  second: string;
  dayPeriod: string;
}

/** The members that the two pickers have in common. */
export interface PickerHost extends HTMLElement, FormControl {
  label?: string;
  heading?: string;
  placeholder?: string;
  name?: string;
  min?: string;
  max?: string;
  required?: boolean;
  disabled?: boolean;
  open?: boolean;
  strings?: Partial<DateTimeStrings>;
}
