// A versioned record in localStorage. It is the user's data, so what cannot be read is never simply written over.
import { listen } from '../events/lifetime';

/** The latest version that this release reads, and the one that it writes. A new field needs no new version. */
export const VERSION = 1;

/** Gives the part of some data that is sound, which is the same object if all of it is. */
export type Salvage<Value> = (data: unknown) => Value | undefined;

/** Tells this page of a write, as `storage` tells the others. */
const WRITTEN = 'phone-stored';

/** The `Salvage` of a record that has a list in `field`. Fields that it does not know are kept. */
export const recordOf =
  <Value>(field: string, isItem: (item: Record<string, unknown>) => boolean): Salvage<Value> =>
  (data) => {
    const record = Object(data);
    const items: unknown = record[field];
    if (record.version !== VERSION || !Array.isArray(items)) return undefined;
    const sound = items.filter((item) => isItem(Object(item)));
    return sound.length === items.length ? record : { ...record, [field]: sound };
  };

function parse(text: string): { version?: number } | undefined {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

export class Store<Value> {
  /** What was last seen under the key. `value` runs ahead of it when a write fails. */
  private text: string | null = null;
  private value?: Value;
  private state: 'sound' | 'damaged' | 'newer' = 'sound';
  private warning?: string;

  constructor(
    private key: string,
    private salvage: Salvage<Value>,
  ) {}

  /** The same object for as long as nothing changes. A server has nothing stored. */
  read(): Value | undefined {
    try {
      const text = typeof window === 'undefined' ? null : localStorage.getItem(this.key);
      if (text !== this.text) this.take(text);
    } catch (error) {
      this.warnUnsaved(error);
    }
    return this.value;
  }

  /** A value that cannot be saved lasts as long as the page. */
  write(value: Value | undefined): void {
    this.read();
    this.value = value;
    try {
      if (this.state !== 'newer') this.save(value ? JSON.stringify(value) : null);
    } catch (error) {
      this.warnUnsaved(error);
    }
    dispatchEvent(new Event(WRITTEN));
  }

  /** Reports each change, from any tab, until the signal aborts. */
  watch(signal: AbortSignal, changed: () => void): void {
    let seen = this.read();
    const check = (): void => {
      const before = seen;
      seen = this.read();
      if (seen !== before) changed();
    };
    // A page that Back brings out of the browser's cache has missed its `storage` events.
    for (const type of ['storage', 'pageshow', WRITTEN]) listen(signal, window, type, check);
  }

  private take(text: string | null): void {
    const data = text === null ? undefined : parse(text);
    this.text = text;
    this.value = this.salvage(data);
    this.state = 'sound';
    if (Number(data?.version) > VERSION) {
      this.state = 'newer';
      this.warn('is from a later release, and is left as it is. Changes last until the page closes.');
    } else if (text !== null && (!this.value || this.value !== data)) {
      this.state = 'damaged';
      this.warn(`is damaged, and only what is sound is used. The next change copies it to "${this.copyKey()}".`);
    }
  }

  private save(text: string | null): void {
    if (this.state === 'damaged') localStorage.setItem(this.copyKey(), this.text!);
    if (text === null) localStorage.removeItem(this.key);
    else localStorage.setItem(this.key, text);
    this.text = text;
    this.state = 'sound';
  }

  /** The first key that holds no other copy. */
  private copyKey(number: number = 1): string {
    const key = `${this.key}:damaged:${number}`;
    return [null, this.text].includes(localStorage.getItem(key)) ? key : this.copyKey(number + 1);
  }

  private warnUnsaved(error: unknown): void {
    this.warn(`is blocked or full (${(error as Error).name}). Changes last until the page closes.`);
  }

  private warn(warning: string): void {
    if (warning !== this.warning) console.warn(`flatphone: localStorage "${this.key}" ${warning}`);
    this.warning = warning;
  }
}

const stores = new Map<string, Store<unknown>>();

/** A page has one store for each key, so that all its users see a value that could not be saved. */
export function storeAt<Value>(key: string, salvage: Salvage<Value>): Store<Value> {
  if (!stores.has(key)) stores.set(key, new Store(key, salvage));
  return stores.get(key) as Store<Value>;
}
