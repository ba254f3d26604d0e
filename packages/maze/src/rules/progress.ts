// What can be read off a state.
import type { Maze } from '../generate/maze.ts';
import type { TriggerKind } from '../generate/triggers.ts';
import type { MazeState } from './state.ts';

export function tally(
  maze: Maze,
  state: MazeState,
  kind: TriggerKind,
): { won: number; waiting: number; total: number } {
  const triggers = state.triggers.filter((_, slot) => maze.items[slot]!.kind === kind);
  const counted = (status: string): number =>
    triggers.filter((one) => one.status === status).length;
  return { won: counted('won'), waiting: counted('waiting'), total: triggers.length };
}

export function isExitOpen(maze: Maze, state: MazeState): boolean {
  return tally(maze, state, 'key').waiting === 0;
}

export function isLost({ hearts, maxHearts }: MazeState): boolean {
  return maxHearts > 0 && hearts === 0;
}

/** Level 2 takes 60 experience, and each later level 30 more than the one before. */
export function levelOf({ experience }: MazeState): number {
  let level = 1;
  for (let rest = experience; rest >= 30 * (level + 1); level++) rest -= 30 * (level + 1);
  return level;
}

/** The game score. A win adds the hearts left and up to 300 for being quick. */
export function scoreOf(state: MazeState, hasWon: boolean, seconds: number): number {
  const quickness = Math.max(0, 300 - Math.floor((5 * seconds) / state.triggers.length));
  return state.earned * 5 + state.experience + (hasWon ? state.hearts * 50 + quickness : 0);
}
