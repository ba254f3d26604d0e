import { isFloor, samePoint, step, type Direction } from '@playleaf/core/grid';
import { settleAnswer, type Answer } from './answers.ts';
import { moveEnemies } from './enemies.ts';
import { isExitOpen, isLost } from './progress.ts';
import { hasSeen, litTiles, roomAt, tileIndex } from './sight.ts';
import { affordable, priceOf } from './skills.ts';
import type { MazeEvent, MazeState, Skill, World } from './state.ts';

export type MazeAction =
  | { type: 'look' | 'tick' }
  | { type: 'move'; direction: Direction }
  | ({ type: 'answer' } & Answer)
  | { type: 'put-off'; slot: number }
  | { type: 'buy'; skill: Skill };

export interface Turn {
  state: MazeState;
  events: MazeEvent[];
  /** From `litTiles`. */
  lit: Map<number, number>;
}

const DAZED_TICKS = 10;

function move(
  { maze }: World,
  before: MazeState,
  direction: Direction,
  events: MazeEvent[],
): MazeState {
  const at = step(before.at, direction);
  if (!isFloor(maze.rows, at)) {
    events.push({ type: 'bumped', direction });
    return { ...before, facing: direction };
  }
  const state = { ...before, at, facing: direction, steps: before.steps + 1 };
  events.push({ type: 'moved' });
  const room = roomAt(maze, at);
  if (room && room !== roomAt(maze, before.at)) events.push({ type: 'entered', room: room.kind });
  const slot = state.triggers.findIndex(
    (one) => one.status === 'waiting' && one.dazed === 0 && samePoint(one, at),
  );
  if (slot >= 0) events.push({ type: 'met', slot });
  if (samePoint(at, maze.exit)) events.push({ type: 'at-exit', isOpen: isExitOpen(maze, state) });
  const coin = maze.coins.findIndex((point) => samePoint(point, at));
  if (coin < 0 || state.picked.includes(coin)) return state;
  events.push({ type: 'coin' });
  return {
    ...state,
    picked: [...state.picked, coin],
    coins: state.coins + 1,
    earned: state.earned + 1,
  };
}

function tick(world: World, before: MazeState, events: MazeEvent[]): MazeState {
  const state = moveEnemies(world, before);
  const slot = state.triggers.findIndex(
    (one, i) => samePoint(one, state.at) && !samePoint(one, before.triggers[i]!),
  );
  if (slot >= 0) events.push({ type: 'met', slot });
  return state;
}

function buy(state: MazeState, skill: Skill, events: MazeEvent[]): MazeState {
  if (!affordable(state).includes(skill)) return state;
  events.push({ type: 'bought', skill });
  const hearts = state.hearts + (skill === 'heart' ? 1 : 0);
  return {
    ...state,
    hearts,
    maxHearts: Math.max(hearts, state.maxHearts),
    coins: state.coins - priceOf(state, skill)!,
    skills: { ...state.skills, [skill]: state.skills[skill] + 1 },
  };
}

function apply(world: World, state: MazeState, action: MazeAction, events: MazeEvent[]): MazeState {
  switch (action.type) {
    case 'look':
      return state;
    case 'move':
      return move(world, state, action.direction, events);
    case 'tick':
      return tick(world, state, events);
    case 'answer':
      return settleAnswer(world, state, action, events);
    case 'buy':
      return buy(state, action.skill, events);
    case 'put-off': {
      const dazed = world.maze.items[action.slot]!.kind === 'enemy' ? DAZED_TICKS : 0;
      return {
        ...state,
        triggers: state.triggers.with(action.slot, { ...state.triggers[action.slot]!, dazed }),
      };
    }
  }
}

/** Adds what the torch now lights to what the player knows. */
function notice(
  { maze }: World,
  before: MazeState,
  lit: Turn['lit'],
  events: MazeEvent[],
): MazeState {
  const seen = [...before.seen];
  for (const tile of lit.keys()) seen[tile >> 5]! |= 1 << (tile & 31);
  const triggers = before.triggers.map((trigger, slot) => {
    if (trigger.known || !lit.has(tileIndex(maze, trigger))) return trigger;
    events.push({ type: 'sighted', slot });
    return { ...trigger, known: true };
  });
  if (lit.has(tileIndex(maze, maze.exit)) && !hasSeen(maze, before, maze.exit))
    events.push({ type: 'exit-sighted' });
  return { ...before, seen, triggers };
}

export function play(world: World, before: MazeState, action: MazeAction): Turn {
  const events: MazeEvent[] = [];
  const after = isLost(before) ? before : apply(world, before, action, events);
  const lit = litTiles(world, after);
  const state = notice(world, after, lit, events);
  const skill = affordable(state).find((one) => !affordable(before).includes(one));
  if (skill && !isLost(state)) events.push({ type: 'affordable', skill });
  return { state, events, lit };
}
