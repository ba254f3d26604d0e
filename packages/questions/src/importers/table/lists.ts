// Several answers in one cell.

const QUOTED = /"((?:[^"\\]|\\.)*)"|'((?:[^'\\]|\\.)*)'/g;

/** `['red', 'blue']`, as a script writes a list. */
function quotedItems(cell: string): string[] | undefined {
  if (!/^\[\s*["']/.test(cell) || cell.length > 10_000) return undefined;
  if (!/^\[[\s,]*\]$/.test(cell.replace(QUOTED, ''))) return undefined;
  return [...cell.matchAll(QUOTED)].map(([, double, single]) =>
    (double ?? single!).replace(/\\(["'\\])/g, '$1').trim(),
  );
}

/** For a cell that is known to hold a list. */
export function splitList(cell: string): string[] {
  if (cell === '') return [];
  const gap = ['\n', '|', ';', ','].find((one) => cell.includes(one));
  return quotedItems(cell) ?? cell.split(gap ?? '\n').map((text) => text.trim());
}

/** For a cell that may be one answer, in which bars can be part of it: `|x|`, `a || b`, `P(A|B)`. */
export function splitAtBars(cell: string): string[] {
  const parts = cell.split('|').map((text) => text.trim());
  const isTorn = (text: string): boolean =>
    text === '' || text.split('(').length !== text.split(')').length;
  return parts.some(isTorn) ? [cell] : parts;
}

/** For the only column of wrong answers, which may hold them all. */
export function splitWrong(cell: string): string[] {
  return quotedItems(cell) ?? splitAtBars(cell);
}
