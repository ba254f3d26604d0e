import type { Theme } from '@playleaf/core/common-settings';
import { DIRECTIONS, type Direction, type Point } from '@playleaf/core/grid';
import type { RoomShape } from '../level.ts';

export const ROOM_SIZE = 10;
export const DIFFICULTIES = ['easy', 'medium', 'hard'] as const;

/** Floor: plain, carpet, a guard's post, and the spot for a disk, a chest or the exit. */
export const FLOOR_SIGNS = '.=g*';
/** Blocked: wall, outside, pool, pillar, crate, shelf, table, plant and lamp. */
export const BLOCKED_SIGNS = '#-~ocstpl';

/** A designed room. Its doorways are the two middle tiles of a side, where those are floor. */
export type Design = {
  name: string;
  /** Ten rows of ten signs. */
  plan: readonly string[];
  /** Unset, it suits every theme. */
  themes?: readonly Theme[];
  /** The lowest difficulty at which it appears. Unset, easy. */
  difficulty?: (typeof DIFFICULTIES)[number];
  start?: boolean;
};

/** A design, turned or mirrored. */
export type Piece = { name: string; plan: readonly string[]; doors: Direction[]; shape: RoomShape };

export const DOORWAYS: Readonly<Record<Direction, readonly [Point, Point]>> = {
  up: [
    { x: 4, y: 0 },
    { x: 5, y: 0 },
  ],
  right: [
    { x: 9, y: 4 },
    { x: 9, y: 5 },
  ],
  down: [
    { x: 4, y: 9 },
    { x: 5, y: 9 },
  ],
  left: [
    { x: 0, y: 4 },
    { x: 0, y: 5 },
  ],
};

export function isFloorSign(sign: string | undefined): boolean {
  return sign !== undefined && FLOOR_SIGNS.includes(sign);
}

export function doorsOf(plan: readonly string[]): Direction[] {
  return DIRECTIONS.filter((side) => DOORWAYS[side].every(({ x, y }) => isFloorSign(plan[y]![x])));
}

/** Every tile that shows one of these signs, row by row. */
export function findSigns(plan: readonly string[], signs: string): Point[] {
  const found: Point[] = [];
  plan.forEach((row, y) => {
    for (let x = 0; x < row.length; x++) if (signs.includes(row[x]!)) found.push({ x, y });
  });
  return found;
}

function shapeOf(doors: readonly Direction[]): RoomShape {
  if (doors.length !== 2) return doors.length === 1 ? 'cap' : doors.length === 3 ? 'tee' : 'cross';
  return doors.includes('up') === doors.includes('down') ? 'straight' : 'elbow';
}

/** The design in its four turns, each also mirrored. */
export function piecesOf({ name, plan, start }: Design): Piece[] {
  const plans: (readonly string[])[] = [];
  for (let quarter = 0, turned = plan; quarter < 4; quarter++) {
    const before = turned;
    plans.push(before, before.toReversed());
    turned = before.map((_, x) => before.reduce((row, old) => old[x] + row, ''));
  }
  return plans.map((one) => {
    const doors = doorsOf(one);
    return { name, plan: one, doors, shape: start ? 'start' : shapeOf(doors) };
  });
}
