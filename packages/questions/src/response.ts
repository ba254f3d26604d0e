import { ProblemError } from '@playleaf/core/problem';
import type { Key, MatchingKey } from './model.ts';
import { optionOrder } from './option-order.ts';
import { gapSecret, matchingOrder, optionId } from './shown.ts';

/**
 * A response as it is stored, in the question's own order. Single and multiple: the indexes of
 * the chosen options. True/false: a boolean. Short and numeric: the text. Matching: the answer
 * given for each pair. Cloze: one of these for each gap.
 */
export type Response = boolean | string | number[] | Response[];

export const MAX_TYPED_LENGTH = 1000;

function refuse(expected: string): never {
  const message = `The answer to this question must be ${expected}.`;
  throw new ProblemError('questions/bad-response', message, { place: 'response' });
}

function readList(sent: unknown, length: number, item: string): unknown[] {
  const fits = Array.isArray(sent) && sent.length === length;
  return fits ? sent : refuse(`a list with one entry for each ${item}`);
}

function readOption(sent: unknown, order: readonly number[]): number {
  return order.find((_, place) => optionId(place) === sent) ?? refuse('one of the options shown');
}

function readMatching(key: MatchingKey, sent: unknown, secret: string): number[] {
  const order = matchingOrder(key, secret);
  const chosen = readList(sent, key.pairs.length, 'pair');
  return key.pairs.map((_, index) => {
    const id = chosen[order.prompts.indexOf(index)];
    return id === '' ? -1 : readOption(id, order.answers);
  });
}

export function readResponse(key: Key, sent: unknown, secret: string): Response {
  switch (key.type) {
    case 'single':
      return sent === '' ? [] : [readOption(sent, optionOrder(key.options, secret))];
    case 'multiple': {
      if (!Array.isArray(sent) || sent.length > key.options.length) refuse('a list of options');
      const order = optionOrder(key.options, secret);
      return [...new Set(sent.map((id) => readOption(id, order)))].sort((a, b) => a - b);
    }
    case 'truefalse':
      return typeof sent === 'boolean' ? sent : refuse('true or false');
    case 'short':
    case 'numeric':
      if (typeof sent !== 'string' || sent.length > MAX_TYPED_LENGTH) {
        refuse(`text of at most ${MAX_TYPED_LENGTH} characters`);
      }
      // PostgreSQL cannot store NUL or half of a surrogate pair.
      return sent.replace(/[\p{Cc}\p{Cs}]/gu, ' ').trim();
    case 'matching':
      return readMatching(key, sent, secret);
    case 'cloze':
      return readList(sent, key.gaps.length, 'gap').map((part, index) =>
        readResponse(key.gaps[index]!, part, gapSecret(secret, index)),
      );
  }
}
