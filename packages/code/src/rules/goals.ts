import { parser } from '@lezer/python';
import { ProblemError } from '@playleaf/core/problem';
import { say } from '../problems/say.ts';
import { CONSTRUCTS, constructsUsed, type Construct } from '../python-syntax/constructs.ts';
import { wordsOf } from '../settings.ts';

/** What a program must be like, whatever it does. */
export type Goals = { requires: Construct[]; maxLines?: number };

/** Which goals a program misses. */
export type Shortfall = { missing: Construct[]; lines: number; tooLong: boolean };

/** The constructs of a `requires` setting, which may name them in the plural. */
export function readRequires(setting: string | undefined): Construct[] {
  const named = wordsOf(setting).map((word) => {
    const construct = CONSTRUCTS.find((name) => word === name || word === `${name}s`);
    if (construct) return construct;
    const message = say('requires', { given: word.slice(0, 40) });
    throw new ProblemError('code/unknown-construct', message, { place: 'requires' });
  });
  return CONSTRUCTS.filter((construct) => named.includes(construct));
}

/**
 * A program's size: its lines when written one statement to a line. Comments and blank lines are
 * free, and joining statements with `;` or calls with `,` saves nothing.
 */
export function countLines(source: string): number {
  let lines = 0;
  parser.parse(source).iterate({
    enter: ({ name, node }) => {
      if (name === 'Body') lines++;
      else if (node.type.is('Statement') && name !== 'StatementGroup' && !node.getChild('Body')) {
        lines += name === 'ExpressionStatement' ? 1 + node.getChildren(',').length : 1;
      }
    },
  });
  return lines;
}

export function shortfallOf(source: string, { requires, maxLines = Infinity }: Goals): Shortfall {
  const used = constructsUsed(source);
  const lines = countLines(source);
  const missing = requires.filter((construct) => !used.includes(construct));
  return { missing, lines, tooLong: lines > maxLines };
}

export function meetsGoals({ missing, tooLong }: Shortfall): boolean {
  return missing.length === 0 && !tooLong;
}
