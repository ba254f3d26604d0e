import type { Activity, BaseSettings, Child, Game, Setup } from '@playleaf/core/game';
import { ProblemError } from '@playleaf/core/problem';
import type { Task, TaskType } from '@playleaf/core/task';
import { questionType } from '@playleaf/questions/question-type';
import { say } from '../problems/say.ts';
import type { Attempt, Slot } from './state.ts';

/** An attempt with the activity and the game that it is an attempt at. */
export interface Play {
  activity: Activity;
  game: Game;
  attempt: Attempt;
  /** For a game inside a course. */
  within?: { course: Play; child: Child };
}

export function settingsOf(activity: Activity): BaseSettings {
  return activity.settings as BaseSettings;
}

export function setupOf({ activity, attempt }: Play): Setup<BaseSettings> {
  const { seed, secret } = attempt;
  return { settings: settingsOf(activity), seed, secret, bank: activity.bank };
}

export function slotAt({ attempt }: Play, index: number): Slot {
  const slot = attempt.slots[index];
  if (slot) return slot;
  const message = say('noSlot', { count: attempt.slots.length, slot: String(index) });
  throw new ProblemError('attempt/no-slot', message, { place: 'slot' });
}

/** Undefined until the slot is dealt. */
export function taskIn({ activity }: Play, slot: Slot): Task | undefined {
  return slot.bankIndex === undefined ? slot.task : activity.bank[slot.bankIndex];
}

export function typeOf(game: Game, task: Task): TaskType {
  const type = task.type === 'question' ? questionType : game.taskTypes?.[task.type];
  if (!type) throw new Error(`The game "${game.kind}" has no task type "${task.type}".`);
  return type as TaskType;
}

export function slotSecret({ attempt }: Play, index: number): string {
  return `${attempt.secret}:${index}`;
}
