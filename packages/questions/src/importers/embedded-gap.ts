// Moodle's embedded answers, such as {1:SHORTANSWER:=Paris~%50%Lutetia#Long ago}.
import { ProblemError } from '@playleaf/core/problem';
import type { RichText } from '@playleaf/core/task';
import { GAP_MARKER, type Gap } from '../model.ts';
import { say } from '../problems/say.ts';
import { quote } from '../reading/findings.ts';
import { choiceCredit } from './choices.ts';
import { readWeight, splitOnce, unmask } from './masks.ts';
import type { readInterval } from './numbers.ts';

/** What stands inside the braces starts like this. */
export const EMBEDDED_START = /^ ?(\d{0,3}(?:\.\d+)?) ?: ?([A-Z_]{2,20}) ?:/i;

/** How the surrounding format reads the pieces of an answer. Each gets masked text. */
export interface Dialect {
  rich(masked: string): RichText;
  plain(masked: string): string;
  interval(masked: string): ReturnType<typeof readInterval>;
}

/** Text that already looks like a gap's marker, as `x[[1]]` does in R, gets a word joiner. */
export function withoutMarkers(text: string): string {
  return text.replace(GAP_MARKER, '[\u2060[$1]]');
}

/** `body` is masked and matches `EMBEDDED_START`. */
export function readEmbeddedGap(body: string, dialect: Dialect): Gap {
  const [start, given, name] = EMBEDDED_START.exec(body)!;
  const weight = given ? Number(given) : 1;
  const kind = name!.toUpperCase();
  const answers = body
    .slice(start.length)
    .split('~')
    .filter((part) => part.trim() !== '')
    .map((part) => {
      const isMarked = part.trimStart().startsWith('=');
      const { credit, rest } = readWeight(isMarked ? part.trimStart().slice(1) : part);
      const [text, feedback] = splitOnce(rest, '#');
      return {
        text,
        credit: credit ?? (isMarked ? 1 : 0),
        feedback: feedback ? dialect.rich(feedback) : undefined,
      };
    });
  if (/^(?:SHORTANSWER(?:_C)?|SAC?|MWC?)$/.test(kind)) {
    const typed = answers.map((answer) => ({ ...answer, text: dialect.plain(answer.text) }));
    return {
      type: 'short',
      weight,
      answers: typed,
      caseSensitive: kind.endsWith('C') || undefined,
    };
  }
  if (/^(?:NUMERICAL|NM)$/.test(kind)) {
    const numbers = answers.map(({ text, ...graded }) => ({
      ...dialect.interval(text),
      ...graded,
    }));
    return { type: 'numeric', weight, answers: numbers };
  }
  const options = answers.map((answer) => ({ ...answer, text: dialect.rich(answer.text) }));
  if (/^(?:MULTICHOICE(?:_[VH]?S?)?|MC[VH]?S?)$/.test(kind))
    return { type: 'single', weight, options };
  if (!/^(?:MULTIRESPONSE(?:_H?S?)?|MRH?S?)$/.test(kind)) {
    const message = say('gapNotPlayable', { text: quote(unmask(body)) });
    throw new ProblemError('question/not-playable', message);
  }
  // As in Moodle: the right options share the credit, and without weights a wrong one costs a share.
  const right = options.filter(({ credit }) => credit > 0);
  const sum = right.reduce((total, { credit }) => total + credit, 0);
  const hasWeights = options.some(({ credit }) => credit !== 0 && credit !== 1);
  const shared = options.map((option) => ({
    ...option,
    credit: !hasWeights
      ? choiceCredit(option.credit > 0, right.length)
      : option.credit / (option.credit > 0 && Math.abs(sum - 1) > 0.0005 ? sum : 1),
  }));
  return { type: 'multiple', weight, options: shared };
}
