/** A stand-in for localStorage, which Node lacks. */
export function memoryStorage(entries = {}) {
  const items = new Map(Object.entries(entries));
  return {
    items,
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  };
}

/** Storage as a frame with blocked cookies has it. */
export const throwingStorage = new Proxy(
  {},
  {
    get() {
      throw new DOMException('Access is denied.', 'SecurityError');
    },
  },
);
