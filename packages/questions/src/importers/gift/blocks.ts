// Cuts a GIFT file into questions. Moodle cuts only at blank lines; real files are looser.
import { EMBEDDED_START } from '../embedded-gap.ts';
import { maskGiftLine } from './escapes.ts';

export interface Block {
  line: number;
  /** Masked, and without comments. */
  text: string;
  comments: string[];
  category?: string;
  unclosed: boolean;
}

/** What stands between braces looks like answers, and not like a set or a piece of code. */
export const ANSWERS_START = /^\s*(?:[=~#]|(?:T|F|TRUE|FALSE)\s*(?:#|$)|$)/i;

type Open = { line: number; lines: string[]; comments: string[]; depth: number; answered: boolean };

function opensAnswers(text: string): boolean {
  const at = text.indexOf('{');
  return at >= 0 && ANSWERS_START.test(text.slice(at + 1, at + 40).split('}')[0]!);
}

/** Whether new answers open before the next blank line, so that this line starts a question. */
function leadsToAnswers(lines: readonly string[], from: number): boolean {
  for (let at = from; at < from + 10 && lines[at]?.trim(); at++) {
    if (/^\s*(?:::|\/\/)/.test(lines[at]!)) return false;
    if (opensAnswers(maskGiftLine(lines[at]!))) return true;
  }
  return false;
}

function take(open: Open, text: string): void {
  open.lines.push(text);
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    open.depth = Math.max(0, open.depth + (brace === '{' ? 1 : -1));
    if (brace === '}' || open.depth > 1) continue;
    const inside = text.slice(index + 1, index + 40).split('}')[0]!;
    if (EMBEDDED_START.test(inside)) open.answered = false;
    else if (/\S/.test(inside) ? ANSWERS_START.test(inside) : false) open.answered = true;
  }
  if (open.depth === 1 && /^\s*(?:[=~#]|(?:T|F|TRUE|FALSE)\s*$)/i.test(text)) open.answered = true;
}

export function* giftBlocks(source: string): Generator<Block> {
  const lines = source.split('\n');
  let open: Open | undefined;
  let comments: string[] = [];
  let category: string | undefined;
  let afterBlank = false;

  const close = ({ line, lines: taken, comments: own, depth }: Open): Block => ({
    line,
    text: taken.join('\n'),
    comments: own,
    category,
    unclosed: depth > 0,
  });
  const endsBefore = (
    { depth, answered, lines: taken }: Open,
    text: string,
    at: number,
  ): boolean => {
    if (/^::.*::/.test(text)) return true;
    if (depth > 0)
      return (
        (afterBlank ? !/^[=~#}]/.test(text) : answered && /^[^=~#}].*\{\s?[=~]/.test(text)) &&
        leadsToAnswers(lines, at)
      );
    if (answered)
      return (
        afterBlank ||
        (/\}\W{0,3}$/.test(taken.at(-1)!) && leadsToAnswers(lines, at)) ||
        (opensAnswers(text) && /[.?!]$/.test(taken.at(-1)!))
      );
    const isOnlyTitle = taken.length === 1 && /^::.*::$/.test(taken[0]!);
    return afterBlank && !isOnlyTitle && !text.startsWith('{');
  };

  for (const [at, raw] of lines.entries()) {
    const trimmed = raw.trim();
    if (trimmed === '') {
      afterBlank = true;
    } else if (trimmed.startsWith('//')) {
      (open && !afterBlank && (open.depth > 0 || !open.answered) ? open.comments : comments).push(
        trimmed.slice(2),
      );
    } else if (/^\$CATEGORY ?:/i.test(trimmed)) {
      if (open) yield close(open);
      open = undefined;
      category = trimmed.slice(trimmed.indexOf(':') + 1);
    } else {
      const text = maskGiftLine(trimmed);
      if (open && endsBefore(open, text, at)) {
        yield close(open);
        open = undefined;
      }
      open ??= { line: at + 1, lines: [], comments: [], depth: 0, answered: false };
      for (const comment of comments) open.comments.push(comment);
      // Indentation matters in code, so it is kept outside the answers.
      const indent =
        open.depth === 0 && open.lines.length > 0 ? raw.slice(0, raw.indexOf(trimmed)) : '';
      take(open, indent + text);
      comments = [];
      afterBlank = false;
    }
  }
  if (open) yield close(open);
}
