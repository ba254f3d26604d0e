// Step 6: the mini-maps joined by corridors, each where it adds the least to the level.
import { DIRECTIONS, step, turn, type Direction, type Point } from '@playleaf/core/grid';
import type { PuzzleItem } from '../rules/level.ts';
import { boxOf, keyOf, MiniMap, type Box, type Cell } from './mini-map.ts';

/** The shape that fits a board best, as width over height. */
const ASPECT = 1.4;
const CORRIDORS = [1, 2, 3, 5, 8];
/** A tile of corridor costs as much as this many tiles of area. */
const CORRIDOR_COST = 8;
/** How much solid rock must lie ahead of a far side that the level goes on from. */
const CLEARANCE = 6;
const AROUND = [-1, 0, 1].flatMap((y) =>
  [-1, 0, 1].map((x) => keyOf({ x, y }) - keyOf({ x: 0, y: 0 })),
);

interface Mouth {
  tile: Point;
  way: Direction;
}

/** One way to attach a mini-map. */
export interface Joint {
  map: MiniMap;
  from: Mouth;
  length: number;
  offset: Point;
  cost: number;
}

export function shifted<P extends Point>(point: P, { x, y }: Point): P {
  return { ...point, x: point.x + x, y: point.y + y };
}

export function shiftedItem(item: PuzzleItem, offset: Point): PuzzleItem {
  const moved = shifted(item, offset);
  if (!('takes' in moved)) return moved;
  const { track, kerbs, goal } = moved;
  if (goal) moved.goal = shifted(goal, offset);
  if (track) moved.track = track.map((tile) => shifted(tile, offset));
  if (kerbs) moved.kerbs = kerbs.map(([a, b]) => [shifted(a, offset), shifted(b, offset)]);
  return moved;
}

/** Whether a corridor can pass through a tile without opening into anything at its sides. */
function canDig(map: MiniMap, tile: Point, way: Direction): boolean {
  return (
    !map.at(tile) && !map.isOpen(step(tile, turn(way, 1))) && !map.isOpen(step(tile, turn(way, -1)))
  );
}

function mouthsOf(map: MiniMap, floor: readonly Point[]): Mouth[] {
  return floor.flatMap((tile) =>
    DIRECTIONS.filter((way) => canDig(map, step(tile, way), way)).map((way) => ({ tile, way })),
  );
}

function areaCost(a: Box, b: Box, { x, y }: Point): number {
  const width = Math.max(a.right, b.right + x) - Math.min(a.left, b.left + x) + 1;
  const height = Math.max(a.bottom, b.bottom + y) - Math.min(a.top, b.top + y) + 1;
  const span = Math.max(width / ASPECT, height);
  return width * height + span * span * ASPECT;
}

/** The level as it grows. Mini-maps never touch, so a corridor is the only way from one to the next. */
export class Layout {
  readonly map = new MiniMap();
  /** Every tile that is open or next to an open one. */
  readonly #taken = new Set<number>();

  constructor(first: MiniMap) {
    this.#add(first.cells);
    this.map.items.push(...first.items);
  }

  /** The cheapest way to attach one of the mini-maps to some floor, leaving room beyond it if it `leadsOn`. */
  cheapestJoint(
    maps: readonly MiniMap[],
    floor: readonly Point[],
    leadsOn: boolean,
  ): Joint | undefined {
    const box = boxOf(this.map.open);
    const starts = mouthsOf(this.map, floor);
    const joints: Joint[] = [];
    const openKeys = new Map(maps.map((map) => [map, map.open.map(keyOf)]));
    for (const map of maps) {
      const own = boxOf(map.open);
      for (const to of mouthsOf(map, map.floorOf('near'))) {
        const way = turn(to.way, 2);
        for (const from of starts) {
          if (from.way !== way) continue;
          for (const length of CORRIDORS) {
            const end = step(from.tile, way, length + 1);
            const offset = { x: end.x - to.tile.x, y: end.y - to.tile.y };
            const shift = keyOf(end) - keyOf(to.tile);
            if (openKeys.get(map)!.some((key) => this.#taken.has(key + shift))) continue;
            joints.push({
              map,
              from,
              length,
              offset,
              cost: areaCost(box, own, offset) + length * CORRIDOR_COST,
            });
          }
        }
      }
    }
    joints.sort((a, b) => a.cost - b.cost);
    return joints.find((joint) => this.#canDig(joint) && (!leadsOn || this.#hasRoomBeyond(joint)));
  }

  attach({ map, from, length, offset }: Joint): void {
    const corridor = Array.from({ length }, (_, at): Cell => ({
      ...step(from.tile, from.way, at + 1),
      ground: 'floor',
    }));
    this.#add([...corridor, ...map.cells.map((cell) => shifted(cell, offset))]);
    this.map.items.push(...map.items.map((item) => shiftedItem(item, offset)));
  }

  #canDig({ map, from: { tile, way }, length, offset }: Joint): boolean {
    for (let at = 1; at <= length; at++) {
      const here = step(tile, way, at);
      const inMap = { x: here.x - offset.x, y: here.y - offset.y };
      if (!canDig(this.map, here, way) || !canDig(map, inMap, way)) return false;
    }
    return true;
  }

  #hasRoomBeyond({ map, offset }: Joint): boolean {
    return mouthsOf(map, map.floorOf('far')).some(({ tile, way }) =>
      Array.from({ length: CLEARANCE }, (_, at) => step(tile, way, at + 1)).every(
        (ahead) => !map.at(ahead) && !this.#taken.has(keyOf(shifted(ahead, offset))),
      ),
    );
  }

  #add(cells: readonly Cell[]): void {
    for (const cell of cells) {
      if (!this.map.isOpen(cell)) this.map.set(cell, cell);
      if (cell.ground !== 'rock') for (const near of AROUND) this.#taken.add(keyOf(cell) + near);
    }
  }
}
