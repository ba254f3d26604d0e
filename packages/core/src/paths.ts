import { DIRECTIONS, isFloor, step, type Direction, type Point, type Rows } from './grid.ts';

export const UNREACHED = -1;

export interface WalkOptions {
  /** Narrows the floor that may be walked, such as to what the player has seen. */
  canEnter?: (x: number, y: number) => boolean;
  /** Stops after so many steps. */
  limit?: number;
  /** Stops once this tile is reached. */
  until?: Point;
}

/** Steps from `from`, or the nearest of several, to every tile, indexed by `y * width + x`. */
export function walkingDistances(
  rows: Rows,
  from: Point | readonly Point[],
  options: WalkOptions = {},
): Int32Array {
  const { canEnter, limit = Infinity, until } = options;
  const width = rows[0]?.length ?? 0;
  const distances = new Int32Array(width * rows.length).fill(UNREACHED);
  const queue = [from].flat().map(({ x, y }) => y * width + x);
  for (const tile of queue) distances[tile] = 0;
  const visit = (x: number, y: number, distance: number): void => {
    const tile = y * width + x;
    if (rows[y]?.[x] !== '.' || distances[tile] !== UNREACHED) return;
    if (canEnter && !canEnter(x, y)) return;
    distances[tile] = distance;
    queue.push(tile);
  };
  for (const tile of queue) {
    const distance = distances[tile]! + 1;
    if (distance > limit || (until && distances[until.y * width + until.x]! >= 0)) break;
    const x = tile % width;
    const y = (tile - x) / width;
    visit(x, y - 1, distance);
    visit(x + 1, y, distance);
    visit(x, y + 1, distance);
    visit(x - 1, y, distance);
  }
  return distances;
}

/** The steps of a shortest walk, or undefined where there is none. */
export function findPath(
  rows: Rows,
  from: Point,
  to: Point,
  options?: WalkOptions,
): Direction[] | undefined {
  const width = rows[0]?.length ?? 0;
  const distances = walkingDistances(rows, to, { ...options, until: from });
  const distanceAt = (point: Point): number =>
    isFloor(rows, point) ? distances[point.y * width + point.x]! : UNREACHED;
  if (distanceAt(from) === UNREACHED) return undefined;
  const path: Direction[] = [];
  for (let here = from, left = distanceAt(from); left > 0; left--) {
    const direction = DIRECTIONS.find((way) => distanceAt(step(here, way)) === left - 1)!;
    path.push(direction);
    here = step(here, direction);
  }
  return path;
}
