import type { Direction, GridLevel, Item, Point } from '@playleaf/core/grid';
import type { Command } from '../../rules/program.ts';

export type Turn = 'left' | 'right';
/** What `position` gives. */
export type Position = string | number | boolean;
/** The one kind of command that an object takes. A lever is pulled by the avatar. */
export type Takes = 'move' | 'rotate' | 'stop' | 'open' | 'pull';
/** A low edge between two tiles of a track. It stops blocks, and the avatar steps over it. */
export type Kerb = [Point, Point];

/** Something that code or the avatar can change, where it stands before a run. */
export type Actor = Item<'block' | 'l-block' | 'moving-block' | 'statue' | 'door' | 'lever'> & {
  name: string;
  takes: Takes;
  /** Where a statue looks. An L has one arm this way and one a quarter turn clockwise from it. */
  facing?: Direction;
  /** The tiles on which it can stand. A moving block goes to and fro along them, in order. */
  track?: Point[];
  kerbs?: Kerb[];
  /** Where the picture shows that it belongs, for those who cannot see it. The rules never read this. */
  goal?: Point & { facing?: Direction };
  /** The only way that it turns. */
  ratchet?: Turn;
  /** What makes a statue a fire statue: fire lights a fire pit, and wind blows one out. */
  breath?: 'fire' | 'wind';
  /** A door that looks like a wall. */
  hidden?: boolean;
  /** A lever's positions in the order of pulling, and the index of the one that it starts in. */
  positions?: Position[];
  setting?: number;
};

/** Something that an actor sets off, for as long as it stands on it or faces it. */
export type Trigger =
  | (Item<'plate'> & { name: string; position: number })
  | (Item<'fire-pit'> & { name: string; burning: boolean })
  | (Item<'crystal'> & { name: string });

/** Something that opens, rises, sinks or appears while its trigger is set off. */
export type Effect = Item<
  'gate' | 'hidden-door' | 'hidden-block' | 'raised-block' | 'hidden-key'
> & {
  trigger: string;
};

export type Fixture = Item<'chasm' | 'coding-tile' | 'gem' | 'key'>;
export type PuzzleItem = Actor | Trigger | Effect | Fixture;

/** All that the rules and the learner need. In `rows`, only walls are blocked. */
export type Puzzle = GridLevel<PuzzleItem> & {
  version: 1;
  /** The program of a locked puzzle. */
  program?: string;
};

/** A puzzle with its key. */
export type PuzzleLevel = Puzzle & {
  solution: string;
  /** The solution's trace. In a locked puzzle it begins with the avatar's actions. */
  commands: Command[];
};

export function isActor(item: PuzzleItem): item is Actor {
  return 'takes' in item;
}

export function isTrigger(item: PuzzleItem): item is Trigger {
  return item.kind === 'plate' || item.kind === 'fire-pit' || item.kind === 'crystal';
}

export function isEffect(item: PuzzleItem): item is Effect {
  return 'trigger' in item;
}

/** The avatar must reach every one of these. */
export function isReward(item: PuzzleItem): boolean {
  return item.kind === 'gem' || item.kind === 'key' || item.kind === 'hidden-key';
}
