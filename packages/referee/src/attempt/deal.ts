import { ProblemError } from '@playleaf/core/problem';
import { Random } from '@playleaf/core/random';
import type { Task } from '@playleaf/core/task';
import { say } from '../problems/say.ts';
import type { DealtTask } from '../protocol.ts';
import { learnedDifficulty, type Evidence } from './ability.ts';
import { settingsOf, setupOf, slotAt, slotSecret, taskIn, typeOf, type Play } from './play.ts';
import { progressOf } from './state.ts';

/** What a class has shown of each task, by its id. */
export type Learned = ReadonlyMap<string, Evidence>;

/** Questions this much farther from the learner than the nearest one are as good a match. */
const MATCH_MARGIN = 0.25;

export function difficultyOf(task: Task, learned: Learned | undefined): number {
  return learnedDifficulty(task.difficulty, learned?.get(task.id));
}

function least(indices: number[], cost: (index: number) => number, margin: number): number[] {
  const lowest = indices.reduce((low, index) => Math.min(low, cost(index)), Infinity);
  return indices.filter((index) => cost(index) <= lowest + margin);
}

/** No question comes twice before every one has come once. */
function chooseQuestion(play: Play, slot: number, learned: Learned | undefined): number {
  const { activity, attempt } = play;
  const { bank } = activity;
  if (bank.length === 0) {
    const message = say('noQuestions');
    throw new ProblemError('attempt/no-questions', message, { place: 'questions' });
  }
  const uses = new Uint16Array(bank.length);
  for (const { bankIndex } of attempt.slots) if (bankIndex !== undefined) uses[bankIndex]!++;
  const fresh = least([...bank.keys()], (index) => uses[index]!, 0);
  const gap = (index: number): number =>
    Math.abs(difficultyOf(bank[index]!, learned) - attempt.ability);
  const fitting = settingsOf(activity).adaptive ? least(fresh, gap, MATCH_MARGIN) : fresh;
  return new Random(`${slotSecret(play, slot)}:deal`).pick(fitting);
}

/** Fills the slot if it is empty, and returns its task as the learner may see it. */
export function deal(play: Play, index: number, learned?: Learned): DealtTask {
  const slot = slotAt(play, index);
  if (!taskIn(play, slot)) {
    const own = play.game.task?.(setupOf(play), index, progressOf(play.attempt));
    if (own) slot.task = own;
    else slot.bankIndex = chooseQuestion(play, index, learned);
  }
  const task = taskIn(play, slot)!;
  const shown = typeOf(play.game, task).show(slot.dealtAs ?? task.spec, slotSecret(play, index));
  return {
    slot: index,
    type: task.type,
    difficulty: task.difficulty,
    tries: task.tries ?? 1,
    shown,
  };
}
