// As much of a page as the stores need, for their tests in Node.
import { jest } from '@jest/globals';

const ORIGIN = 'https://app.test';

/** Node's own takes `capture` only as an option when it removes a listener. */
class Window extends EventTarget {
  removeEventListener(type, listener, capture) {
    super.removeEventListener(type, listener, { capture });
  }
}

/**
 * Gives each test an empty `localStorage`, on a page in /people/.
 * @returns `items` (what is stored), `warnings`, `refuse(pattern)`, which leaves no room for some keys, `block()`, and
 * `key`, which is new for each test because a page keeps one store for each key.
 */
export function useStorage() {
  let tests = 0;
  let refused;
  const storage = {
    refuse: (pattern) => (refused = pattern),
    block() {
      const deny = () => {
        throw new DOMException('Access is denied.', 'SecurityError');
      };
      globalThis.localStorage = { getItem: deny, setItem: deny, removeItem: deny };
    },
  };
  beforeEach(() => {
    const [items, warnings, window] = [{}, [], new Window()];
    Object.assign(storage, { items, warnings, key: `start${++tests}` });
    refused = undefined;
    jest.spyOn(console, 'warn').mockImplementation((text) => warnings.push(text));
    Object.assign(globalThis, {
      window,
      dispatchEvent: (event) => window.dispatchEvent(event),
      document: { baseURI: `${ORIGIN}/people/` },
      location: { origin: ORIGIN },
      localStorage: {
        getItem: (key) => items[key] ?? null,
        removeItem: (key) => delete items[key],
        setItem(key, text) {
          if (refused?.test(key)) throw new DOMException('There is no room.', 'QuotaExceededError');
          items[key] = text;
        },
      },
    });
  });
  return storage;
}
