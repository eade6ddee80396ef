// The tiles that an app's pages have pinned to its Start screen.
import { isScriptUrl } from '../links/script-url';
import type { TileSpec } from '../tiles/fields';
import { VERSION, recordOf, storeAt, type Store } from './store';

/** A link to a place in an app, and the tile that shows it. */
export interface Pin extends TileSpec {
  /** Where it leads, which is also what it is known by. */
  href: string;
  /** The sizes that the user may choose, as on the tile's element. */
  sizes?: string;
}

interface PinRecord {
  version: 1;
  pins: readonly Pin[];
}

export const ART_FIELDS = ['icon', 'image', 'smallImage', 'wideImage', 'backImage', 'wideBackImage'] as const;

const TEXT_FIELDS = [
  'href',
  'template',
  'size',
  'sizes',
  'label',
  'iconColor',
  'plateColor',
  'backLabel',
  'backContent',
  'wideBackContent',
  'wideContent1',
  'wideContent2',
  'wideContent3',
] as const;

export const PIN_FIELDS = [...TEXT_FIELDS, ...ART_FIELDS, 'images', 'count', 'transparent'] as const;

const isText = (value: unknown): value is string => typeof value === 'string';

function suits(field: keyof Pin, value: unknown): boolean {
  if (field === 'images') return Array.isArray(value) && value.every(isText);
  if (field === 'count') return Number.isFinite(value);
  return field === 'transparent' ? typeof value === 'boolean' : isText(value);
}

/** Only a tile's own fields, and only values of their types: a stored pin could name any property of an element. */
export const checked = (pin: Pin): Pin =>
  Object.fromEntries(
    PIN_FIELDS.filter((field) => suits(field, pin[field])).map((field) => [field, pin[field]]),
  ) as unknown as Pin;

export const isSafeLink = (href: unknown): boolean => isText(href) && href !== '' && !isScriptUrl(href);

const soundPins = /*@__PURE__*/ recordOf<PinRecord>('pins', ({ href }) => isSafeLink(href));

export const pinStore = (storageKey: string): Store<PinRecord> => storeAt(`${storageKey}:pins`, soundPins);

/** The one spelling of a URL, which holds on every page of the site. Within the site it has no origin. */
export function addressOf(href: string): string {
  if (!URL.canParse(href, document.baseURI)) return href;
  const whole = new URL(href, document.baseURI).href;
  const path = whole.slice(location.origin.length);
  // A path that starts with two slashes would be read as another host.
  return whole.startsWith(`${location.origin}/`) && !path.startsWith('//') ? path : whole;
}

/** Changes the pins as they are stored now, which another tab may just have done too. */
export function changePins(storageKey: string, change: (pins: readonly Pin[]) => readonly Pin[]): void {
  const store = pinStore(storageKey);
  const record = store.read();
  store.write({ ...record, version: VERSION, pins: change(record?.pins ?? []) });
}
