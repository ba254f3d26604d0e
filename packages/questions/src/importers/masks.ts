// While syntax is parsed, each escaped character hides behind a Unicode non-character. The reader
// has taken those out of the input.
const SPECIALS = '\\:#={}~\n';
const FIRST_MASK = 0xfdd0;

export function mask(letter: string): string {
  const index = SPECIALS.indexOf(letter);
  return index < 0 ? letter : String.fromCharCode(FIRST_MASK + index);
}

export function unmask(text: string): string {
  return text.replace(/[\ufdd0-\ufdd7]/g, (hidden) => SPECIALS[hidden.charCodeAt(0) - FIRST_MASK]!);
}

/** The text before the first `mark`, and the text after it if there is one. */
export function splitOnce(text: string, mark: string): [string, string?] {
  const at = text.indexOf(mark);
  return at < 0 ? [text] : [text.slice(0, at), text.slice(at + mark.length)];
}

const WEIGHT = /^\s*%(-?\d{1,3}(?:[.,]\d+)?)%/;

/** Takes `%50%` off the front of an answer. */
export function readWeight(answer: string): { credit?: number; rest: string } {
  const match = WEIGHT.exec(answer);
  if (!match) return { rest: answer };
  const credit = Number(`${match[1]!.replace(',', '.')}e-2`);
  return { credit, rest: answer.slice(match[0].length) };
}
