import { isExitOpen, isLost, levelOf } from './progress.ts';
import type { MazeEvent, MazeState, World } from './state.ts';

export interface Answer {
  slot: number;
  /** From 0 to 1. */
  credit: number;
  /** The question's, from 1 to 5. */
  difficulty: number;
}

/** A key gives way after so many tries, since the right answer may be hidden until much later. */
const KEY_TRIES = 3;
const ENOUGH_CREDIT = 0.5;

/** Rewards or hurts the player. Only a key can be tried again, and then for no reward. */
export function settleAnswer(
  { maze }: World,
  before: MazeState,
  { slot, credit, difficulty }: Answer,
  events: MazeEvent[],
): MazeState {
  const { kind } = maze.items[slot]!;
  const trigger = { ...before.triggers[slot]! };
  const state = { ...before, triggers: before.triggers.with(slot, trigger) };
  const isGood = credit >= ENOUGH_CREDIT;
  const share = ++trigger.answers === 1 && isGood ? credit : 0;
  const coins = Math.round((6 + 2 * difficulty) * (kind === 'treasure' ? 1.5 : 1) * share);
  const experience = Math.round(10 * difficulty * share);
  state.coins += coins;
  state.earned += coins;
  state.experience += experience;

  if (!isGood && state.hearts > 0) {
    state.hearts--;
    events.push({ type: 'hurt', slot });
  }
  if (isGood || (kind === 'key' && trigger.answers >= KEY_TRIES)) {
    trigger.status = 'won';
    events.push({ type: 'won', slot, coins, experience, byMercy: !isGood });
  } else {
    if (kind !== 'key') trigger.status = 'missed';
    events.push({ type: 'missed', slot });
  }
  if (levelOf(state) > levelOf(before)) {
    state.hearts = Math.min(state.maxHearts, state.hearts + 1);
    events.push({ type: 'level-up' });
  }
  if (isLost(state)) events.push({ type: 'lost' });
  else if (isExitOpen(maze, state) && !isExitOpen(maze, before))
    events.push({ type: 'exit-opened' });
  return state;
}
