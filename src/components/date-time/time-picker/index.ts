export type { TimePickerFormControl } from './types';
