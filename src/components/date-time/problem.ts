import type { Problem } from '../../utils/forms/form-field';
import type { Kind } from './kind';
import { flagsOf, type Limits } from './limits';
import type { PickerHost } from './types';

/** The browser's own words, in the user's language. Those of a simulated DOM may be none. */
function nativeMessage(host: PickerHost & { step?: unknown }, type: string, value: string): string {
  const input = document.createElement('input');
  const { min, max, step } = host;
  const attributes = { type, required: '', min, max, step, value: host.getAttribute('value') };
  for (const [name, text] of Object.entries(attributes)) if (text != null) input.setAttribute(name, `${text}`);
  input.value = value;
  return input.validationMessage || `Choose another ${type}.`;
}

/** Why a value is not valid, if it is not. */
export function problemOf(host: PickerHost, kind: Kind, limits: Limits, value: string): Problem | undefined {
  const parsed = kind.parse(value);
  const flags = parsed === undefined ? { valueMissing: Boolean(host.required) } : flagsOf(limits, parsed);
  return Object.values(flags).includes(true) ? { flags, message: nativeMessage(host, kind.type, value) } : undefined;
}
