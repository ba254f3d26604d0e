import { DIRECTIONS, step, type Point } from '@playleaf/core/grid';
import type { PuzzleItem } from '../rules/level.ts';

/** `near` can be reached before a mini-map is solved, and `far` only after. */
export type Side = 'near' | 'far';

export interface Ground {
  /** `rock` is a wall that must stay one. */
  ground: 'floor' | 'chasm' | 'rock';
  side?: Side;
  /** Part of a mechanism, so that no corridor or reward may use it. */
  busy?: boolean;
  /** A chasm that nothing ever bridges. */
  moat?: boolean;
}
export type Cell = Point & Ground;

export type Box = { left: number; top: number; right: number; bottom: number };

export const ORIGIN: Point = { x: 0, y: 0 };

export function keyOf({ x, y }: Point): number {
  return (y + 2048) * 4096 + x + 2048;
}

export function boxOf(points: Iterable<Point>, margin = 0): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x - margin);
    top = Math.min(top, y - margin);
    right = Math.max(right, x + margin);
    bottom = Math.max(bottom, y + margin);
  }
  return { left, top, right, bottom };
}

export function isInside(box: Box, { x, y }: Point): boolean {
  return x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
}

export function tilesOf({ left, top, right, bottom }: Box): Point[] {
  const tiles: Point[] = [];
  for (let y = top; y <= bottom; y++) for (let x = left; x <= right; x++) tiles.push({ x, y });
  return tiles;
}

export function neighboursOf(point: Point): Point[] {
  return DIRECTIONS.map((direction) => step(point, direction));
}

/** The tiles that can be reached from one, nearest first, with their distances. */
export function spread(
  from: Point,
  canStep: (to: Point, from: Point) => boolean,
): (Point & { steps: number })[] {
  const found = [{ x: from.x, y: from.y, steps: 0 }];
  const seen = new Set([keyOf(from)]);
  for (const tile of found) {
    for (const next of neighboursOf(tile)) {
      if (seen.has(keyOf(next)) || !canStep(next, tile)) continue;
      seen.add(keyOf(next));
      found.push({ x: next.x, y: next.y, steps: tile.steps + 1 });
    }
  }
  return found;
}

/** A piece of a level, carved out of endless rock. */
export class MiniMap {
  readonly items: PuzzleItem[] = [];
  readonly #cells = new Map<number, Cell>();

  get cells(): Cell[] {
    return [...this.#cells.values()];
  }

  /** The cells that are not walls. */
  get open(): Cell[] {
    return this.cells.filter(({ ground }) => ground !== 'rock');
  }

  at(point: Point): Cell | undefined {
    return this.#cells.get(keyOf(point));
  }

  isOpen(point: Point): boolean {
    return (this.at(point)?.ground ?? 'rock') !== 'rock';
  }

  set(point: Point, { ground, side, busy, moat }: Ground): void {
    this.#cells.set(keyOf(point), { x: point.x, y: point.y, ground, side, busy, moat });
  }

  /** Sets those of the tiles that are not yet carved. */
  fill(tiles: Iterable<Point>, ground: Ground): void {
    for (const tile of tiles) if (!this.at(tile)) this.set(tile, ground);
  }

  erase(point: Point): void {
    this.#cells.delete(keyOf(point));
  }

  /** The plain floor of one side. */
  floorOf(side: Side): Cell[] {
    return this.cells.filter((cell) => cell.side === side && !cell.busy);
  }
}
