// Responses are stored as places in a question's lists, which can shift when its key is corrected.
import type { Key } from '@playleaf/questions/model';
import type { Response } from '@playleaf/questions/response';
import { matchingAnswers } from '@playleaf/questions/shown';

function listsOf(key: Key): string[][] {
  if ('options' in key) return [key.options.map(({ text }) => text.text)];
  if (key.type !== 'matching') return [];
  return [key.pairs.map(({ prompt }) => prompt.text), matchingAnswers(key)];
}

function offer(key: Key): unknown {
  return [
    key.type,
    key.type === 'cloze' ? key.gaps.map(offer) : listsOf(key).map((list) => list.toSorted()),
  ];
}

/** Whether two versions of a question give a learner the same things to choose from. */
export function offersTheSame(before: Key, after: Key): boolean {
  return JSON.stringify(offer(before)) === JSON.stringify(offer(after));
}

/** Where an entry of one list stands in another. Equal entries keep their order. */
function placeIn(to: string[], from: string[], index: number): number {
  const text = from[index];
  const twinsBefore = from.slice(0, index).filter((other) => other === text).length;
  return [...to.keys()].filter((place) => to[place] === text)[twinsBefore] ?? -1;
}

/** The same choices, as a response to another version that `offersTheSame`. */
export function carryResponse(before: Key, after: Key, response: Response): Response {
  if (before.type === 'cloze' && after.type === 'cloze') {
    return before.gaps.map((gap, at) =>
      carryResponse(gap, after.gaps[at]!, (response as Response[])[at]!),
    );
  }
  const [from, fromAnswers] = listsOf(before);
  const [to, toAnswers] = listsOf(after);
  if (!from || !to) return response;
  const chosen = response as number[];
  if (!fromAnswers || !toAnswers)
    return chosen.map((index) => placeIn(to, from, index)).sort((a, b) => a - b);
  return to.map((_, pair) => placeIn(toAnswers, fromAnswers, chosen[placeIn(from, to, pair)]!));
}
