import { toEntry, type Entry } from '../../../utils/collection/entries';
import type { ListPickerItem } from '../types';

const comparable = (label: string): string => label.trim().normalize().toLowerCase();

/** Whether another entry has this item's value, or its label in any case. */
export function isDuplicate(entries: Entry[], item: ListPickerItem, except?: Entry): boolean {
  const { value, label } = toEntry(item);
  const name = comparable(label);
  return entries.some((entry) => entry !== except && (entry.value === value || comparable(entry.label) === name));
}

/** A new item, in the shape of those already there. */
export const created = (items: ListPickerItem[], label: string): ListPickerItem =>
  items.some((item) => typeof item === 'object') ? { value: label, label } : label;

/** An object keeps its value and any fields of the caller's own. A string is its own value, so that changes too. */
export const renamed = (item: ListPickerItem, label: string): ListPickerItem =>
  typeof item === 'object' ? { ...item, label } : label;
