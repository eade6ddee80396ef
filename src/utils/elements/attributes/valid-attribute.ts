const warned = new WeakMap<Element, Set<string>>();

/** Logs a warning about a control, once for each element and message. */
export function warnOnce(host: Element, message: string): void {
  const seen = warned.get(host) ?? new Set<string>();
  if (!seen.has(message)) console.warn(`<${host.localName}>: ${message}`);
  warned.set(host, seen.add(message));
}

/** Returns `value` if it is `valid`. Otherwise returns `fallback`, with a warning unless the value is simply absent. */
export function validOr<T, F>(
  host: Element,
  name: string,
  value: T | null | undefined,
  valid: boolean,
  expected: string,
  fallback: F,
): T | F {
  if (value == null) return fallback;
  if (valid) return value;
  // A number attribute that fails to parse arrives as NaN, so the attribute has the words to quote.
  warnOnce(
    host,
    `${name}="${Number.isNaN(value) ? (host.getAttribute(name) ?? value) : value}" is ignored. Use ${expected}.`,
  );
  return fallback;
}

/** Checks a keyword attribute. The first of `allowed` is its default. */
export const oneOf = <T extends string>(
  host: Element,
  name: string,
  value: T | null | undefined,
  allowed: readonly T[],
): T => validOr(host, name, value, allowed.includes(value as T), allowed.join(', '), allowed[0]);
