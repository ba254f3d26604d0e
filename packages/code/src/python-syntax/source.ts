import { parser } from '@lezer/python';
import type { Place } from './tree.ts';

export type SyntaxNode = ReturnType<typeof parser.parse>['topNode'];
type Range = { from: number; to: number };

export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) {
    if (child.name !== 'Comment') children.push(child);
  }
  return children;
}

/** Python text with its Lezer tree and its lines. */
export class Source {
  readonly text: string;
  readonly top: SyntaxNode;
  readonly comments: Range[] = [];
  readonly errors: Place[] = [];
  readonly #strings: Range[] = [];
  readonly #lineStarts = [0];

  constructor(text: string) {
    this.text = text;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      this.#lineStarts.push(at + 1);
    }
    const tree = parser.parse(text);
    this.top = tree.topNode;
    tree.iterate({
      enter: ({ name, type, from, to }) => {
        // The grammar also takes the print statement of Python 2.
        if (type.isError || name === 'PrintStatement') this.errors.push(this.place({ from, to }));
        else if (name === 'Comment') this.comments.push({ from, to });
        else if (name === 'String' || name === 'FormatString') this.#strings.push({ from, to });
      },
    });
  }

  lineAt(offset: number): number {
    let [low, high] = [0, this.#lineStarts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.#lineStarts[middle]! <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  /** What stands before an offset on its line. */
  before(offset: number): string {
    return this.text.slice(this.#lineStarts[this.lineAt(offset) - 1], offset);
  }

  startsLine(offset: number): boolean {
    return this.before(offset).trim() === '';
  }

  slice({ from, to }: Range): string {
    return this.text.slice(from, to);
  }

  place({ from, to }: Range): Place {
    let end = to;
    while (end > from && /\s/.test(this.text[end - 1]!)) end--;
    return { from, to: end, line: this.lineAt(from), endLine: this.lineAt(end) };
  }

  /** A statement's text as it would be written at the left margin. */
  dedented({ from, to }: Range): string {
    const indent = /^[ \t]*/.exec(this.before(from))![0];
    return this.slice({ from, to }).replaceAll(`\n${indent}`, (match: string, index: number) => {
      const at = from + index;
      return this.#strings.some((string) => string.from < at && at < string.to) ? match : '\n';
    });
  }
}
