import { oneOf, validOr } from '../../utils/elements/attributes/valid-attribute';

const DEFAULT_THRESHOLD = 5;

/** Whether a list of `count` items opens as the full page, or else expands in place. */
export function takesPage(host: HTMLPhoneListPickerElement, count: number): boolean {
  const mode = oneOf(host, 'mode', host.mode, ['auto', 'inline', 'full']);
  const threshold = validOr(
    host,
    'threshold',
    host.threshold,
    Number(host.threshold) >= 0,
    'a count',
    DEFAULT_THRESHOLD,
  );
  if (host.multiple) return true;
  if (mode !== 'auto') return mode === 'full';
  return host.searchable || host.jumpList || host.editable || count > threshold;
}
