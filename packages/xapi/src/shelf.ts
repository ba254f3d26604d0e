/** JSON in localStorage. Where storage is blocked or full, it keeps nothing and never throws. */
export const shelf = {
  read(key: string): unknown {
    try {
      return JSON.parse(localStorage.getItem(key) ?? 'null') ?? undefined;
    } catch {
      return undefined;
    }
  },

  /** Undefined removes the entry. */
  write(key: string, value: unknown): void {
    try {
      if (value === undefined) localStorage.removeItem(key);
      else localStorage.setItem(key, JSON.stringify(value));
    } catch {
      // Play goes on from memory.
    }
  },

  keys(prefix: string): string[] {
    try {
      const all = Array.from({ length: localStorage.length }, (_, at) => localStorage.key(at)!);
      return all.filter((key) => key.startsWith(prefix));
    } catch {
      return [];
    }
  },
};
