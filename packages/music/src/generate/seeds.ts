/** `rain` is the first passage of its music, `rain#2` the second, and so on without end. */
export function splitSeed(seed: string): { root: string; index: number } {
  const [, root, number] = /^(.*)#([1-9]\d{0,11})$/s.exec(seed) ?? [];
  return root === undefined ? { root: seed, index: 0 } : { root, index: Number(number) - 1 };
}

export function nextSeed(seed: string): string {
  const { root, index } = splitSeed(seed);
  return `${root}#${index + 2}`;
}
