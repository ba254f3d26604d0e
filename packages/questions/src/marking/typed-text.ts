/** Evens out what keyboards and phones vary: spacing, quotes, dashes and the decimal comma. */
function even(text: string, caseSensitive: boolean): string {
  const evened = text
    .normalize('NFC')
    .replace(/[\u200b\u200e\u200f\ufeff\u00ad]/g, '')
    .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[‘’‚‛´`ʼ′]/g, "'")
    .replace(/[“”„‟«»″]/g, '"')
    .replace(/[‐‑‒–—−]/g, '-')
    .replace(/…/g, '...')
    .replace(/\s+/g, ' ')
    // A space matters only between two letters or digits: "x + 1" is "x+1".
    .replace(/(?<![\p{L}\p{N}\p{M}]) | (?![\p{L}\p{N}])/gu, '')
    .replace(/(?<=\d) (?=\p{L})/gu, '')
    .replace(/(?<=\d),(?=\d)/g, '.');
  return caseSensitive ? evened : evened.toLowerCase();
}

/** Whether typed text fits an answer, in which `*` stands for anything and `\*` for a star. */
export function fitsPattern(pattern: string, typed: string, caseSensitive = false): boolean {
  const text = even(typed, caseSensitive);
  const [first = '', ...middle] = pattern
    .split(/(?<!\\)\*/)
    .map((part) => even(part.replaceAll('\\*', '*'), caseSensitive));
  const last = middle.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  let from = first.length;
  for (const part of middle) {
    const at = text.indexOf(part, from);
    if (at < 0) return false;
    from = at + part.length;
  }
  return text.length - last.length >= from && text.endsWith(last);
}

/** The pattern that fits only this text. For formats that have no wildcards. */
export function literalPattern(text: string): string {
  return text.replaceAll('*', '\\*');
}

/** Something to type that fits a pattern. A star in the middle stays: it is often meant as "times". */
export function patternInWords(pattern: string): string {
  return (
    pattern
      .replace(/^\*|(?<!\\)\*$/g, '')
      .replaceAll('\\*', '*')
      .trim() || pattern
  );
}
