import { ProblemError } from '@playleaf/core/problem';
import type { Mark, Task } from '@playleaf/core/task';
import type { Key } from '@playleaf/questions/model';
import type { Response } from '@playleaf/questions/response';
import { say } from '../problems/say.ts';
import type { Operations, Verdict } from '../protocol.ts';
import { nextAbility } from './ability.ts';
import { carryResponse } from './carry.ts';
import { difficultyOf, type Learned } from './deal.ts';
import { slotAt, slotSecret, taskIn, typeOf, type Play } from './play.ts';
import { creditOf, type Slot } from './state.ts';

const MAX_ANSWERS = 1000;

/** One answer, as it is stored and recorded. */
export interface Answer {
  slot: number;
  number: number;
  task: Task;
  /** In the form that does not depend on the secret. */
  response: unknown;
  credit: number;
  counted: boolean;
  /** The estimate of the learner before this answer. */
  ability: number;
  seconds?: number;
}

/** A sum of shares such as thirds must be able to reach 1, and no task may give more. */
export function markOf(play: Play, task: Task, response: unknown): Mark {
  const mark = typeOf(play.game, task).mark(task.spec, response);
  const credit = mark.credit > 1 - 1e-9 ? 1 : Math.max(0, mark.credit || 0);
  return { ...mark, credit };
}

/** Adds an answer to a slot. Of the answers that count, the best stands, and the earlier of equals. */
export function enter(slot: Slot, task: Task, response: unknown, credit: number): void {
  const number = slot.credits.length + 1;
  const stands = number <= (task.tries ?? 1) && (!slot.counting || credit > creditOf(slot));
  slot.credits.push(credit);
  slot.latest = stands ? undefined : response;
  if (stands) slot.counting = { number, response };
}

function verdictOf(
  play: Play,
  index: number,
  number: number,
  mark: Mark,
  reveal: boolean,
): Verdict {
  const task = taskIn(play, slotAt(play, index))!;
  const tries = task.tries ?? 1;
  const correct = mark.credit === 1;
  // The solution waits for as long as it could still be copied into a try that counts.
  const isSettled = correct || number >= tries;
  return {
    slot: index,
    credit: mark.credit,
    correct,
    counted: number <= tries,
    detail: mark.detail,
    feedback: reveal ? mark.feedback : undefined,
    solution: reveal && isSettled ? typeOf(play.game, task).solution(task.spec) : undefined,
  };
}

/** The verdict on an answer that was given before, or undefined if this one is new. */
export function earlierVerdict(
  play: Play,
  { slot: index, number }: Operations['answer']['send'],
  reveal: boolean,
): Verdict | undefined {
  const slot = slotAt(play, index);
  const credit = slot.credits[number - 1];
  if (credit === undefined) return undefined;
  const latest = number === slot.credits.length ? slot.latest : undefined;
  const kept = slot.counting?.number === number ? slot.counting.response : latest;
  const mark = kept === undefined ? { credit } : markOf(play, taskIn(play, slot)!, kept);
  return verdictOf(play, index, number, mark, reveal);
}

export function answer(
  play: Play,
  sent: Operations['answer']['send'],
  { reveal, learned }: { reveal: boolean; learned?: Learned },
): { verdict: Verdict; answer: Answer } {
  const { attempt } = play;
  const { slot: index, number, seconds } = sent;
  const slot = slotAt(play, index);
  const task = taskIn(play, slot);
  if (!task) {
    throw new ProblemError('attempt/not-dealt', say('notDealt'));
  }
  if (number !== slot.credits.length + 1) {
    const message = say('outOfOrder');
    throw new ProblemError('attempt/out-of-order', message, { place: 'number' });
  }
  if (number > MAX_ANSWERS) {
    const message = say('tooManyAnswers', { most: String(MAX_ANSWERS) });
    throw new ProblemError('attempt/too-many-answers', message);
  }
  const type = typeOf(play.game, task);
  const { dealtAs } = slot;
  const read = type.readResponse(dealtAs ?? task.spec, sent.response, slotSecret(play, index));
  const response = dealtAs ? carryResponse(dealtAs, task.spec as Key, read as Response) : read;
  const mark = markOf(play, task, response);
  const { credit } = mark;
  const { ability } = attempt;
  if (number === 1) {
    const answeredBefore = attempt.slots.filter((other) => other.counting).length;
    const difficulty = difficultyOf(task, learned);
    attempt.ability = nextAbility(ability, { difficulty, credit, answeredBefore });
  }
  enter(slot, task, response, credit);
  const verdict = verdictOf(play, index, number, mark, reveal);
  const { counted } = verdict;
  return {
    verdict,
    answer: { slot: index, number, task, response, credit, counted, ability, seconds },
  };
}
