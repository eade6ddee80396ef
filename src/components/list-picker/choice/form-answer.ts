// What a selection means to a form.
import type { FieldOwner, Problem } from '../../../utils/forms/form-field';
import { valuesOf } from '../../../utils/collection/entries';
import type { Selection } from './selection';

function missingValue(): Problem {
  // The browser's own words, in the user's language.
  const { validationMessage } = Object.assign(document.createElement('select'), { required: true });
  return { flags: { valueMissing: true }, message: validationMessage };
}

export const formAnswer = (
  host: HTMLPhoneListPickerElement,
  selection: Selection,
): Pick<FieldOwner, 'sent' | 'remembered' | 'problem'> => ({
  sent: () => valuesOf(selection.chosen.filter((entry) => !entry.disabled)),
  remembered: () => [...valuesOf(selection.chosen), ...selection.waiting],
  problem: () => (host.required && selection.isMissing ? missingValue() : undefined),
});

/** What a reset goes back to: the `value` attribute, or else the `selected` options. */
export function resetSelection(host: Element, selection: Selection): void {
  const value = host.getAttribute('value');
  if (value === null) selection.pick(selection.entries.filter((entry) => entry.option?.defaultSelected));
  else selection.ask([value]);
}
