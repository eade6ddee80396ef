export type { DatePickerFormControl } from './types';
