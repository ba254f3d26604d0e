import type { Direction, Point } from '@playleaf/core/grid';
import { Random, type RandomState } from '@playleaf/core/random';
import type { RoomKind } from '../generate/features.ts';
import type { Maze } from '../generate/maze.ts';
import type { MazeSettings } from '../settings.ts';

export type Skill = 'light' | 'speed' | 'heart' | 'compass';

/** What stays the same through a play. */
export interface World {
  maze: Maze;
  difficulty: MazeSettings['difficulty'];
  /** Tiles of sight from a course's tools. */
  extraLight: number;
}

export type TriggerState = Point & {
  status: 'waiting' | 'won' | 'missed';
  /** Answers that the rules have been told of. */
  answers: number;
  /** Whether the player has seen it. */
  known: boolean;
  /** An enemy's heading, and the ticks for which it lets the player pass. */
  facing: Direction;
  dazed: number;
};

export type MazeState = {
  version: 1;
  at: Point;
  facing: Direction;
  steps: number;
  /** Both are 0 where losing is off. */
  hearts: number;
  maxHearts: number;
  coins: number;
  /** All coins ever gained, spent or not. */
  earned: number;
  experience: number;
  skills: Record<Skill, number>;
  triggers: TriggerState[];
  /** Indexes into the maze's `coins`. */
  picked: number[];
  /** A bit for each tile, by `y * width + x`. */
  seen: number[];
  random: RandomState;
};

/** What an action brought about, for the picture, the narration and the sound. */
export type MazeEvent =
  | { type: 'bumped'; direction: Direction }
  | { type: 'moved' | 'coin' | 'exit-sighted' | 'exit-opened' | 'level-up' | 'lost' }
  | { type: 'at-exit'; isOpen: boolean }
  | { type: 'entered'; room: RoomKind }
  | { type: 'sighted' | 'met' | 'hurt' | 'missed'; slot: number }
  | { type: 'won'; slot: number; coins: number; experience: number; byMercy: boolean }
  | { type: 'bought' | 'affordable'; skill: Skill };

const HEARTS = { easy: 7, medium: 5, hard: 3 };

/** Nothing is seen yet: the first action is `look`. */
export function firstState(
  { maze, difficulty }: World,
  seed: string,
  hearts = HEARTS[difficulty],
  extraHearts = 0,
): MazeState {
  const maxHearts = hearts > 0 ? hearts + extraHearts : 0;
  return {
    version: 1,
    at: maze.start,
    facing: 'down',
    steps: 0,
    hearts: maxHearts,
    maxHearts,
    coins: 0,
    earned: 0,
    experience: 0,
    skills: { light: 0, speed: 0, heart: 0, compass: 0 },
    triggers: maze.items.map(({ x, y }) => ({
      x,
      y,
      status: 'waiting',
      answers: 0,
      known: false,
      facing: 'down',
      dazed: 0,
    })),
    picked: [],
    seen: Array<number>(Math.ceil((maze.rows.length * maze.rows.length) / 32)).fill(0),
    random: new Random(`enemies:${seed}`).state(),
  };
}
