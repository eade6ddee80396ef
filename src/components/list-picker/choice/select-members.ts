// The members of `<select>` that are about its options. A loop over them takes time in line with their number.
import { defineMember } from '../../../utils/forms/form-field';
import { successor, type Entry } from '../../../utils/collection/entries';
import { memo } from '../../../utils/elements/memo';
import type { ListPickerFormOption } from '../types';
import type { Selection } from './selection';

/**
 * Returns a function that maps a list, and gives the same array for the rest of the task, as `options[i]` in a loop
 * needs. An array that the caller has visibly changed, as by `reverse` or `pop`, is not given again.
 */
function mappedOnce<From, To>(map: (list: From[]) => To[]): (list: From[]) => To[] {
  let latest: { list: From[]; given: To[]; first: To; last: To } | undefined;
  return (list) => {
    if (latest?.list === list) {
      const { given, first, last } = latest;
      if (given[0] === first && given[list.length - 1] === last && given.length === list.length) return given;
    }
    const given = map(list);
    latest = { list, given, first: given[0], last: given[list.length - 1] };
    queueMicrotask(() => (latest = undefined));
    return given;
  };
}

/**
 * @param current Returns the selection, brought up to date.
 * @param changed Called when one of these members has changed the selection.
 */
export function defineSelectMembers(
  host: HTMLPhoneListPickerElement,
  current: () => Selection,
  changed: () => void,
): void {
  function turn(entry: Entry | undefined, on: boolean): void {
    if (!entry || current().has(entry) === on) return;
    current().turn(entry, on);
    changed();
  }

  function asOptions(some: Entry[]): ListPickerFormOption[] {
    const madeFrom = current().entries;
    const defaultValue = host.getAttribute('value');
    /** The caller may keep an option while the items change. */
    const latest = (entry: Entry): Entry | undefined =>
      current().entries === madeFrom ? entry : successor(current().entries, entry);
    return some.map((entry) => ({
      value: entry.value,
      label: entry.label,
      disabled: Boolean(entry.disabled),
      defaultSelected: entry.option?.defaultSelected || entry.value === defaultValue,
      get selected() {
        const now = latest(entry);
        return now !== undefined && current().has(now);
      },
      set selected(on) {
        turn(latest(entry), Boolean(on));
      },
    }));
  }

  function selectIndex(index: number): void {
    const entry = current().entries[Math.trunc(index) || 0];
    if (entry) current().pick([entry]);
    else current().ask([]);
    changed();
  }

  const [options, selectedOptions] = [mappedOnce(asOptions), mappedOnce(asOptions)];
  const indexOf = memo((entries: Entry[], entry: Entry) => entries.indexOf(entry));
  const earlyIndex: number | undefined = host.selectedIndex;
  defineMember(host, 'type', () => (host.multiple ? 'select-multiple' : 'select-one'));
  defineMember(host, 'size', () => (host.placeholder ? 2 : 0));
  defineMember(host, 'options', () => options(current().entries));
  defineMember(host, 'selectedOptions', () => selectedOptions(current().chosen));
  defineMember(host, 'selectedIndex', () => indexOf(current().entries, current().chosen[0]), selectIndex);
  // One that was set before the picker's code arrived waits for the properties that were set with it.
  if (earlyIndex !== undefined) queueMicrotask(() => selectIndex(earlyIndex));
}
