// The key of one response of a QTI item.
import { ProblemError } from '@playleaf/core/problem';
import type { RichText } from '@playleaf/core/task';
import { literalPattern } from '../../marking/typed-text.ts';
import type { GapKey, NumericAnswer, NumericKey, ShortKey } from '../../model.ts';
import { say } from '../../problems/say.ts';
import { plainText } from '../../rich/plain-text.ts';
import { sanitise } from '../../rich/sanitise.ts';
import { choiceKey } from '../choices.ts';
import { between } from '../numbers.ts';
import type { Slot } from './presentation.ts';
import type { Rule, Test } from './rules.ts';

type Outcome = { credit: number; feedback?: RichText; test: Test };

export function wordsOf(text: RichText): string {
  return plainText(sanitise(text));
}

function bestScore(rules: readonly Rule[]): number {
  return rules.reduce((best, { score }) => Math.max(best, score), 0) || 1;
}

/** What each value that the rules name earns, as a share of the best. */
export function outcomes(rules: readonly Rule[]): Map<string, Outcome> {
  const best = bestScore(rules);
  const found = new Map<string, Outcome>();
  for (const { tests, score, feedback } of rules) {
    for (const test of tests) {
      const known = found.get(test.value);
      found.set(test.value, {
        credit: known?.credit || score / best,
        feedback: known?.feedback ?? (tests.length === 1 ? feedback : undefined),
        test,
      });
    }
  }
  return found;
}

function numberOf({ value }: Test): number {
  const number = value === '' ? NaN : Number(value.replace(',', '.'));
  if (Number.isFinite(number)) return number;
  throw new ProblemError(
    'question/bad-number',
    say('qti.notNumber', { answer: value.slice(0, 40) }),
  );
}

function intervals(tests: readonly Test[]): Pick<NumericAnswer, 'value' | 'tolerance'>[] {
  const named = (start: string): number[] =>
    tests.filter(({ name }) => name.startsWith(start)).map(numberOf);
  const [exact, lows, highs] = [named('varequal'), named('vargt'), named('varlt')];
  if (lows.length !== highs.length && exact.length === 0) {
    throw new ProblemError('question/not-playable', say('qti.openRange'));
  }
  const ranges = lows.slice(0, highs.length).map((low, at) => between(low, highs[at]!));
  // Canvas states both the answer and its margin. Where they agree, the margin says it all.
  const apart = exact.filter(
    (value) =>
      !ranges.slice(0, 9).some((range) => Math.abs(range.value! - value) <= Math.abs(value) * 1e-9),
  );
  return [...apart.map((value) => ({ value, tolerance: 0 })), ...ranges];
}

function numericKey(rules: readonly Rule[]): NumericKey {
  const best = bestScore(rules);
  const answers = rules
    .toSorted((a, b) => b.score - a.score)
    .flatMap(({ tests, score, feedback }) =>
      intervals(tests).map((range) => ({ ...range, credit: score / best, feedback })),
    );
  return { type: 'numeric', answers };
}

function shortKey(rules: readonly Rule[]): ShortKey {
  const found = [...outcomes(rules).values()].sort((a, b) => b.credit - a.credit);
  const answers = found.map(({ test, credit, feedback }) => {
    const text = literalPattern(test.value);
    return { text: test.name === 'varsubstring' ? `*${text}*` : text, credit, feedback };
  });
  const caseSensitive =
    found.some(({ test }) => /^yes$/i.test(test.attributes.case ?? '')) || undefined;
  return { type: 'short', answers, caseSensitive };
}

/** Canvas lists the accepted words of a blank as if they were options, and scores only the first. */
export function blankKey({ labels }: Slot, rules: readonly Rule[]): ShortKey {
  const found = outcomes(rules);
  const answers = labels.map(({ ident, text, attributes }) => {
    if (attributes.scoring_algorithm === 'TextRegex') {
      throw new ProblemError('question/not-playable', say('qti.pattern'));
    }
    const words = literalPattern(wordsOf(text));
    const isPart = attributes.scoring_algorithm === 'TextContainsAnswer' && words !== '';
    return { text: isPart ? `*${words}*` : words, credit: 1, feedback: found.get(ident)?.feedback };
  });
  const caseSensitive = labels.some(
    ({ attributes }) => attributes.ignore_case === 'false' || attributes.case_sensitive === 'true',
  );
  return { type: 'short', answers, caseSensitive: caseSensitive || undefined };
}

export function slotKey(slot: Slot, rules: readonly Rule[]): GapKey {
  if (slot.kind === 'number') return numericKey(rules);
  if (slot.kind === 'text') return shortKey(rules);
  const found = outcomes(rules);
  const options = slot.labels.map(({ ident, text }) => ({
    text,
    credit: found.get(ident)?.credit ?? 0,
    feedback: found.get(ident)?.feedback,
  }));
  if (slot.cardinality !== 'multiple') return { type: 'single', options };
  return choiceKey(
    options,
    options.flatMap(({ credit }, at) => (credit > 0 ? at : [])),
    'multiple',
  );
}
