import { samePoint, step, type GridLevel, type Item, type Point } from '@playleaf/core/grid';
import { findPath, walkingDistances } from '@playleaf/core/paths';
import { ProblemError } from '@playleaf/core/problem';
import { Random } from '@playleaf/core/random';
import { say } from '../problems/say.ts';
import { constructsUsed, type Construct } from '../python-syntax/constructs.ts';
import { drive, planFor, WITH_CONSTRUCT, type Route } from './robot-routes.ts';

export const TOP_LEVEL = 10;

/** `#` is a box, the exit is the disk, and there is no wall around the board. */
export type RobotBoard = GridLevel<Item<'disk'>>;

export interface RobotOptions {
  seed: string;
  /** From 1 to 10: sets the number of boxes and the distance. */
  level: number;
  requires?: readonly Construct[];
  maxLines?: number;
}

export interface RobotLevel {
  board: RobotBoard;
  /** A program that reaches the disk, has the required constructs and is within `maxLines`. */
  solution: string;
  maxLines?: number;
}

/** A route gets a margin of a tile for as long as the board stays this small. */
const ROOMY = { x: 11, y: 7 };

function tilesOf(size: Point): Point[] {
  return Array.from({ length: size.x * size.y }, (_, at) => ({
    x: at % size.x,
    y: Math.floor(at / size.x),
  }));
}

function rowsOf(size: Point, boxes: readonly Point[]): string[] {
  const rows = Array.from({ length: size.y }, () => Array<string>(size.x).fill('.'));
  for (const { x, y } of boxes) if (rows[y]?.[x]) rows[y][x] = '#';
  return rows.map((row) => row.join(''));
}

function boardOf(rows: string[], start: Point, exit: Point): RobotBoard {
  return { rows, start, exit, items: [{ kind: 'disk', ...exit }] };
}

/** Scatters boxes until some tile is the level's distance away, and prefers one behind a box. */
function openBoard(level: number, random: Random): RobotLevel {
  const size = { x: 5 + Math.floor(level * 0.6), y: 4 + Math.floor(level * 0.35) };
  const distance = 2 + level + (level >> 2);
  const boxCount = 1 + 2 * level + (level >> 1);
  for (;;) {
    const [start, ...rest] = random.shuffle(tilesOf(size)) as [Point, ...Point[]];
    const rows = rowsOf(size, rest.slice(0, boxCount));
    const distances = walkingDistances(rows, start);
    const ends = rest.filter(({ x, y }) => distances[y * size.x + x] === distance);
    const detours = ends.filter(
      ({ x, y }) => Math.abs(x - start.x) + Math.abs(y - start.y) < distance,
    );
    const exit = (level > 2 ? detours : ends)[0];
    if (!exit) continue;
    const solution = drive(findPath(rows, start, exit)!).join('\n');
    return { board: boardOf(rows, start, exit), solution };
  }
}

/** Lays a board around a route, with boxes mostly beside it so that its pattern shows. */
function boardAround({ moves, stops }: Route, level: number, random: Random): RobotBoard {
  const offsets = [{ x: 0, y: 0 }];
  for (const way of moves) offsets.push(step(offsets.at(-1)!, way));
  const last = offsets.at(-1)!;
  const fit = (axis: 'x' | 'y'): [size: number, origin: number] => {
    const span = Math.abs(last[axis]) + 1;
    const size = Math.max(span, Math.min(span + 2, ROOMY[axis]), 5);
    return [size, ((size - span) >> 1) - Math.min(0, last[axis])];
  };
  const [[width, left], [height, top]] = [fit('x'), fit('y')];
  const path = offsets.map(({ x, y }) => ({ x: x + left, y: y + top }));
  const size = { x: width, y: height };
  const boxes = tilesOf(size).filter((tile) => {
    if (path.some((point) => samePoint(point, tile))) return false;
    const beside = path.some(({ x, y }) => Math.abs(x - tile.x) + Math.abs(y - tile.y) === 1);
    return random.chance(beside ? 0.5 + level * 0.04 : 0.04 + level * 0.01);
  });
  const sensed = stops.map(({ after, way }) => step(path[after]!, way));
  return boardOf(rowsOf(size, [...boxes, ...sensed]), path[0]!, path.at(-1)!);
}

/** Always solvable. With required constructs, its size limit is too small to write the route out. */
export function generateRobotLevel(options: RobotOptions): RobotLevel {
  const { seed, level, requires = [], maxLines } = options;
  const random = new Random(`robot:${seed}`);
  if (requires.length === 0) {
    const open = openBoard(level, random);
    if (open.solution.split('\n').length <= (maxLines ?? Infinity)) return { ...open, maxLines };
  }
  const ways = {
    across: random.chance(0.7) ? 'right' : 'left',
    along: random.pick(['up', 'down'] as const),
  } as const;
  let lines = 0;
  // A teacher's own size limit may need the shorter program of an easier route.
  for (let easier = level; easier >= 1; easier--) {
    const route = planFor(requires)(ways, easier, random);
    const program = requires.reduce(
      (code, construct) =>
        constructsUsed(code.join('\n')).includes(construct)
          ? code
          : WITH_CONSTRUCT[construct](code),
      route.program,
    );
    lines = program.length;
    if (lines > (maxLines ?? Infinity)) continue;
    const limit = maxLines ?? Math.max(lines, Math.min(lines + 2, route.moves.length - 1));
    return {
      board: boardAround(route, level, random),
      solution: program.join('\n'),
      maxLines: limit,
    };
  }
  const message = say('limitTooSmall', { lines });
  throw new ProblemError('code/limit-too-small', message, { place: 'max-lines' });
}
