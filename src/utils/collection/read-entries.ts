import { warnOnce } from '../elements/attributes/valid-attribute';
import { MAX_ITEMS, hasValue, toEntry, type Entry, type Item } from './entries';

function fromOption(option: HTMLOptionElement): Entry {
  const group = option.closest('optgroup');
  const { value, selected, dataset } = option;
  const fields = {
    ...dataset,
    value,
    label: option.getAttribute('label') || option.text,
    group: group?.label,
    disabled: option.disabled || group?.disabled,
    hidden: option.hidden || group?.hidden,
  };
  return { ...toEntry(fields), option, selected };
}

function fromItems(host: HTMLElement, items: readonly Item[], convert: (item: Item) => Entry): Entry[] {
  // Unlike `every`, this visits the holes of a sparse array.
  if (items.findIndex((item) => !hasValue(item)) < 0) return items.map(convert);
  warnOnce(host, 'items with no value are left out. Give each a value.');
  return items.filter(hasValue).map(convert);
}

/** A control's `items`, or else its `<option>` children. Nothing, after a message, if they cannot be used. */
export function readEntries(
  host: HTMLElement,
  items?: readonly Item[] | null,
  convert: (item: Item) => Entry = toEntry,
): Entry[] | undefined {
  if (items != null && !Array.isArray(items)) {
    warnOnce(host, 'items is ignored. Set it to an array.');
    return undefined;
  }
  const entries = items ? fromItems(host, items, convert) : [...host.querySelectorAll('option')].map(fromOption);
  if (entries.length <= MAX_ITEMS) return entries;
  console.error(
    `<${host.localName}>: ${entries.length} items are ignored. The limit is ${MAX_ITEMS}: filter them first.`,
  );
  return undefined;
}
