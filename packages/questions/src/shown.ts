// What a learner's browser may know of a question, and what it sends back.
import { Random } from '@playleaf/core/random';
import type { RichText } from '@playleaf/core/task';
import { asText, type GapKey, type MatchingKey, type Question } from './model.ts';
import { optionOrder, refersToLetters } from './option-order.ts';

/** `id` is only the place in the shuffled list, so it tells nothing. */
export type ShownOption = { id: string; text: RichText };

export type ShownGap =
  /** With `lettered`, options speak of each other ("A and B") and need their letters. */
  | { type: 'single' | 'multiple'; options: ShownOption[]; lettered?: boolean }
  | { type: 'short' }
  | { type: 'numeric'; unit?: string };

export type ShownQuestion = { prompt: RichText; instructions?: RichText } & (
  | ShownGap
  | { type: 'truefalse' }
  | { type: 'matching'; prompts: RichText[]; options: ShownOption[] }
  | { type: 'cloze'; gaps: ShownGap[] }
);

/**
 * Single: an option's id. Multiple: a list of ids. True/false: a boolean. Short and numeric: the
 * text as typed. Matching: an option's id for each prompt. Cloze: one of these for each gap.
 * An empty string leaves a pair or a gap unanswered.
 */
export type SentResponse = boolean | string | (string | string[])[];

export function optionId(place: number): string {
  return `o${place + 1}`;
}

/** Every answer on offer, once each: several prompts may share one. */
export function matchingAnswers({ pairs, distractors = [] }: MatchingKey): string[] {
  return [...new Set([...pairs.map((pair) => pair.answer), ...distractors])];
}

/** For each place on screen, the index of the pair or the answer that stands there. */
export function matchingOrder(
  key: MatchingKey,
  secret: string,
): Record<'prompts' | 'answers', number[]> {
  return {
    prompts: new Random(`${secret}/prompts`).shuffle([...key.pairs.keys()]),
    answers: new Random(`${secret}/answers`).shuffle([...matchingAnswers(key).keys()]),
  };
}

export function gapSecret(secret: string, index: number): string {
  return `${secret}/gap-${index}`;
}

function showGap(key: GapKey, secret: string): ShownGap {
  if (key.type === 'short') return { type: 'short' };
  if (key.type === 'numeric') {
    const unit = key.units?.[0]?.name;
    return { type: 'numeric', ...(unit && { unit }) };
  }
  const options = optionOrder(key.options, secret).map((index, place) => ({
    id: optionId(place),
    text: key.options[index]!.text,
  }));
  return { type: key.type, options, ...(refersToLetters(key.options) && { lettered: true }) };
}

export function showQuestion(question: Question, secret: string): ShownQuestion {
  const { prompt, instructions } = question;
  const texts = { prompt, ...(instructions && { instructions }) };
  switch (question.type) {
    case 'truefalse':
      return { ...texts, type: 'truefalse' };
    case 'matching': {
      const order = matchingOrder(question, secret);
      const answers = matchingAnswers(question);
      return {
        ...texts,
        type: 'matching',
        prompts: order.prompts.map((index) => question.pairs[index]!.prompt),
        options: order.answers.map((index, place) => ({
          id: optionId(place),
          text: asText(answers[index]!),
        })),
      };
    }
    case 'cloze': {
      const gaps = question.gaps.map((gap, index) => showGap(gap, gapSecret(secret, index)));
      return { ...texts, type: 'cloze', gaps };
    }
    default:
      return { ...texts, ...showGap(question, secret) };
  }
}
