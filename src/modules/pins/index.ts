import {
  ART_FIELDS,
  PIN_FIELDS,
  addressOf,
  changePins,
  checked,
  isSafeLink,
  pinStore,
  type Pin,
} from '../../utils/storage/pins';

export type { Pin } from '../../utils/storage/pins';

/** The pins of one Start screen. Its functions need no `this`. */
export interface Pins {
  /** Adds a tile, or redraws the one that has this `href`. Throws on a script URL, or a field that a tile cannot take. */
  pin(pin: Pin): void;
  unpin(href: string): void;
  has(href: string): boolean;
  /** The pins, oldest first. It is the same array until they change. */
  list(): readonly Pin[];
  /** Calls `listener` after each change, from any tab. Returns a function that stops it. */
  subscribe(listener: (pins: readonly Pin[]) => void): () => void;
}

const NONE: readonly Pin[] = [];

const isKnown = (field: string): boolean => (PIN_FIELDS as readonly string[]).includes(field);

/** A pin as it is stored: with URLs that hold on the Start screen's page as they do on this one. */
function storable(given: Pin): Pin {
  if (!isSafeLink(given?.href)) throw new TypeError(`pin(): href is "${given?.href}". Use a URL that is not a script.`);
  const pin = checked(given);
  for (const [field, value] of Object.entries(given)) {
    if (value == null || Object.hasOwn(pin, field)) continue;
    const problem = isKnown(field) ? `cannot be the ${typeof value} ${value}` : 'is not a field of a tile';
    throw new TypeError(`pin(): "${field}" ${problem}. Use the properties of <phone-tile>, with their types.`);
  }
  for (const field of ['href', ...ART_FIELDS] as const) if (pin[field]) pin[field] = addressOf(pin[field]);
  if (pin.images) pin.images = pin.images.map(addressOf);
  return pin;
}

/** What a later release added to a stored pin. */
const unknownFields = (pin: Pin): object =>
  Object.fromEntries(Object.entries(pin).filter(([field]) => !isKnown(field)));

/** Pins tiles from any page of a site, to the `<phone-tile-grid>` that has this `storageKey`. */
export function createPins(storageKey: string): Pins {
  if (typeof storageKey !== 'string' || !storageKey) {
    throw new TypeError('createPins() needs the storage-key of a <phone-tile-grid>, such as "start".');
  }
  const store = pinStore(storageKey);
  let listed = { stored: NONE, pins: NONE };

  function list(): readonly Pin[] {
    const stored = store.read()?.pins ?? NONE;
    if (stored !== listed.stored) listed = { stored, pins: stored.map(checked) };
    return listed.pins;
  }

  const has = (href: string): boolean => list().some((pin) => pin.href === addressOf(href));

  return {
    list,
    has,
    pin(given) {
      const pin = storable(given);
      const redrawn = (old: Pin): Pin => (old.href === pin.href ? { ...unknownFields(old), ...pin } : old);
      changePins(storageKey, (pins) => (has(pin.href) ? pins.map(redrawn) : [...pins, pin]));
    },
    unpin(href) {
      if (has(href)) changePins(storageKey, (pins) => pins.filter((pin) => pin.href !== addressOf(href)));
    },
    subscribe(listener) {
      const subscription = new AbortController();
      if (typeof window !== 'undefined') store.watch(subscription.signal, () => listener(list()));
      return () => subscription.abort();
    },
  };
}
