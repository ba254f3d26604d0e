/** A stretch of text. A formula has `tex`, which is its source without the delimiters. */
export type Stretch = { source: string; tex?: string; display?: boolean };

const CLOSERS: Readonly<Record<string, string>> = {
  '\\(': '\\)',
  '\\[': '\\]',
  $$: '$$',
  '[tex]': '[/tex]',
};

export function hasMaths(text: string): boolean {
  return splitMaths(text).some((part) => part.tex !== undefined);
}

/**
 * Finds LaTeX as Moodle and Canvas delimit it. Single dollars count only around something that is
 * plainly LaTeX, since they are more often money.
 */
export function splitMaths(text: string): Stretch[] {
  const parts: Stretch[] = [];
  const unclosed = new Set<string>();
  const opening = /\\[([]|\$\$|\[tex\]|\$(?=[^\s$][^$\n]{0,300}(?<!\s)\$(?![\w$]))/g;
  let from = 0;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const closer = CLOSERS[match[0]] ?? '$';
    const end = unclosed.has(closer) ? -1 : text.indexOf(closer, opening.lastIndex);
    if (end < 0) unclosed.add(closer);
    const tex = end < 0 ? '' : text.slice(opening.lastIndex, end);
    if (tex.trim() === '' || (closer === '$' && !/\\[a-z]{2}|\^|_\{/i.test(tex))) continue;
    if (match.index > from) parts.push({ source: text.slice(from, match.index) });
    from = opening.lastIndex = end + closer.length;
    parts.push({ source: text.slice(match.index, from), tex, display: closer === '\\]' });
  }
  if (from < text.length) parts.push({ source: text.slice(from) });
  return parts;
}
