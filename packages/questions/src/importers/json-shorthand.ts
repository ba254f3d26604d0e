import { isJsonObject, type Json, type JsonObject } from '@playleaf/core/json';
import { ProblemError } from '@playleaf/core/problem';
import { literalPattern } from '../marking/typed-text.ts';
import { say } from '../problems/say.ts';
import { quote } from '../reading/findings.ts';
import { choiceCredit } from './choices.ts';

function impliedType(item: JsonObject, correct: readonly Json[]): string | undefined {
  if (item.pairs) return 'matching';
  if (item.gaps) return 'cloze';
  if (Array.isArray(item.options) && item.options.length > 0)
    return correct.length > 1 ? 'multiple' : 'single';
  if (typeof correct[0] === 'boolean') return 'truefalse';
  if (correct.length === 0) return undefined;
  return typeof correct[0] === 'number' ? 'numeric' : 'short';
}

function scalar(value: Json | undefined): string | undefined {
  return typeof value === 'object' || value === undefined ? undefined : String(value);
}

function expandOptions(
  options: readonly Json[],
  correct: readonly Json[],
  type: Json | undefined,
): Json {
  const texts = new Set(options.map(scalar));
  const right = new Set(correct.map(scalar));
  const stray = correct.find((text) => !texts.has(scalar(text)));
  if (stray !== undefined) {
    const message = say('json.strayCorrect', { text: quote(scalar(stray) ?? '') });
    throw new ProblemError('json/bad-question', message);
  }
  return options.map((option) => {
    const text = scalar(option);
    if (text === undefined) return option;
    return {
      text,
      credit: choiceCredit(right.has(text), type === 'multiple' ? right.size : undefined),
    };
  });
}

function expandNumber(answer: Json, tolerance: Json | undefined): Json {
  const [value, range = tolerance] =
    typeof answer === 'string' ? answer.split('±').map(parseFloat) : [answer];
  return { value, tolerance: range, credit: 1 };
}

/** Turns `{ prompt, options: ["a", "b"], correct: "a" }` and the like into the full form. */
export function expandShorthand(item: JsonObject, isGap = false): JsonObject {
  const given = item.correct ?? item.answer ?? [];
  const correct: readonly Json[] = Array.isArray(given) ? given : [given];
  const type = item.type ?? impliedType(item, correct);
  const full = { ...item, type, prompt: item.prompt ?? item.question };
  if (type === 'cloze' && Array.isArray(item.gaps) && !isGap) {
    const gaps: readonly Json[] = item.gaps;
    return {
      ...full,
      gaps: gaps.map((gap) => (isJsonObject(gap) ? expandShorthand(gap, true) : gap)),
    };
  }
  if (type === 'matching' && isJsonObject(item.pairs)) {
    return {
      ...full,
      pairs: Object.entries(item.pairs).map(([prompt, answer]) => ({ prompt, answer })),
    };
  }
  if (correct.length === 0) return full;
  switch (type) {
    case 'truefalse': {
      const word = scalar(correct[0])?.toLowerCase();
      return { ...full, answer: word === 'true' || (word === 'false' ? false : correct[0]) };
    }
    case 'short':
      return {
        ...full,
        answers: correct.map((text) => ({ text: literalPattern(scalar(text) ?? ''), credit: 1 })),
      };
    case 'numeric':
      return { ...full, answers: correct.map((answer) => expandNumber(answer, item.tolerance)) };
    default:
      return Array.isArray(item.options)
        ? { ...full, options: expandOptions(item.options, correct, type) }
        : full;
  }
}
