// Marking follows Moodle's question types.
import type { Mark, RichText } from '@playleaf/core/task';
import {
  isFullCredit,
  type Graded,
  type Key,
  type NumericAnswer,
  type NumericKey,
  type Question,
} from '../model.ts';
import type { Response } from '../response.ts';
import { matchingAnswers } from '../shown.ts';
import { readTypedNumber } from './typed-number.ts';
import { fitsPattern } from './typed-text.ts';

type Marked = { credit: number; feedback: RichText[] };

function total(earned: readonly (Graded | undefined)[]): Marked {
  const sum = earned.reduce((credit, one) => credit + (one?.credit ?? 0), 0);
  return {
    credit: isFullCredit(sum) ? 1 : Math.max(0, Math.round(sum * 1e7) / 1e7),
    feedback: earned.flatMap((one) => one?.feedback ?? []),
  };
}

function isWithin({ value, tolerance }: NumericAnswer, given: number): boolean {
  if (value === undefined) return true;
  const rounding = 1e-14 * Math.max(Math.abs(value), tolerance);
  return Math.abs(given - value) <= tolerance + rounding;
}

function numericAnswer(key: NumericKey, typed: string): NumericAnswer | undefined {
  const number = readTypedNumber(typed);
  if (!number) return undefined;
  const unit = key.units?.find(({ name }) => name.replace(/\s/g, '') === number.unit);
  return number.values
    .flatMap((value) => key.answers.find((a) => isWithin(a, value / (unit?.multiplier ?? 1))) ?? [])
    .sort((a, b) => b.credit - a.credit)[0];
}

function markKey(key: Key, response: Response): Marked {
  switch (key.type) {
    case 'single':
    case 'multiple':
      return total((response as number[]).map((index) => key.options[index]));
    case 'truefalse':
      return total([{ credit: response === key.answer ? 1 : 0 }]);
    case 'short': {
      const typed = response as string;
      const fitting = key.answers.find(({ text }) => fitsPattern(text, typed, key.caseSensitive));
      return total(typed === '' ? [] : [fitting]);
    }
    case 'numeric':
      return total([numericAnswer(key, response as string)]);
    case 'matching': {
      const answers = matchingAnswers(key);
      const chosen = response as number[];
      const right = key.pairs.filter((pair, index) => answers[chosen[index]!] === pair.answer);
      return total([{ credit: right.length / key.pairs.length }]);
    }
    case 'cloze': {
      const parts = key.gaps.map((gap, index) => markKey(gap, (response as Response[])[index]!));
      const weights = key.gaps.reduce((sum, gap) => sum + gap.weight, 0);
      const shares = parts.map(({ credit }, index) => ({
        credit: (credit * key.gaps[index]!.weight) / weights,
      }));
      return { credit: total(shares).credit, feedback: parts.flatMap((part) => part.feedback) };
    }
  }
}

export function markQuestion(question: Question, response: Response): Mark {
  const { credit, feedback } = markKey(question, response);
  const { feedbackIfRight, feedbackIfWrong, feedbackIfPartly = feedbackIfWrong } = question;
  const byResult = credit === 1 ? feedbackIfRight : credit > 0 ? feedbackIfPartly : feedbackIfWrong;
  feedback.push(...[byResult, question.feedback].flatMap((text) => text ?? []));
  const once = new Map(feedback.map((text) => [text.text, text]));
  return { credit, feedback: [...once.values()] };
}
