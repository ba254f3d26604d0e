import { samePoint, type Direction, type Point } from '@playleaf/core/grid';
import { isActor, type Puzzle, type PuzzleItem } from '../rules/level.ts';

/** The tiles that a name covers on each side of its object, with how much of each. The usual side is first. */
const COVERED: readonly [Direction, [x: number, y: number, share: number][]][] = [
  [
    'up',
    [
      [0, -1, 3],
      [-1, -1, 1],
      [1, -1, 1],
    ],
  ],
  [
    'down',
    [
      [0, 1, 3],
      [-1, 1, 1],
      [1, 1, 1],
    ],
  ],
  [
    'left',
    [
      [-1, 0, 3],
      [-2, 0, 2],
    ],
  ],
  [
    'right',
    [
      [1, 0, 3],
      [2, 0, 2],
    ],
  ],
];

function worthOf({ rows, items, start, exit }: Puzzle, owner: PuzzleItem, tile: Point): number {
  if (!rows[tile.y]?.[tile.x]) return 3;
  const things = [start, exit, ...items.filter((item) => item !== owner && item.kind !== 'chasm')];
  if (things.some((thing) => samePoint(thing, tile))) return 3;
  return items.filter(isActor).some(({ track }) => track?.some((one) => samePoint(one, tile)))
    ? 1
    : 0;
}

/** Where a name hides the least of what the learner must see. An L's name stays on its hub. */
export function tagSide(puzzle: Puzzle, item: PuzzleItem, at: Point): Direction | 'hub' {
  if (item.kind === 'l-block') return 'hub';
  // A statue's gaze must show, and a plate leaves the usual side to the block that comes to it.
  const kept = item.kind === 'statue' ? item.facing : item.kind === 'plate' ? 'up' : undefined;
  const costs = COVERED.map(([side, tiles]) =>
    tiles.reduce(
      (sum, [x, y, share]) => sum + share * worthOf(puzzle, item, { x: at.x + x, y: at.y + y }),
      side === kept ? 9 : 0,
    ),
  );
  return COVERED[costs.indexOf(Math.min(...costs))]![0];
}
