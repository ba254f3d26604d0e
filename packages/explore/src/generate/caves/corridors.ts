import type { Point } from '@playleaf/core/grid';
import type { Random } from '@playleaf/core/random';
import { squaredDistance } from '../level.ts';
import { FLOOR, type Tiles } from '../tiles.ts';
import { Groups } from './groups.ts';
import { findRegions } from './regions.ts';

/** Tile 0 is on the rim, so nothing spreads from it. */
const UNCLAIMED = 0;

/**
 * All regions spread through the rock at once. Where two that are still apart first meet, the
 * floor tiles that they spread from are the ends of a corridor: a spanning tree, in linear time.
 */
function findCrossings(tiles: Tiles): [Point, Point][] {
  const { cells, width } = tiles;
  const runs = findRegions(tiles, FLOOR);
  let apart = runs.filter((run, index) => run.region === index).length - 1;
  const crossings: [Point, Point][] = [];
  const origins = new Int32Array(cells.length);
  const regions = new Int32Array(cells.length);
  const queue = new Int32Array(cells.length);
  let tail = 0;
  for (const { from, to, region } of runs) {
    for (let tile = from; tile < to; tile++) {
      regions[tile] = region;
      queue[tail] = origins[tile] = tile;
      tail += cells[tile - 1]! | cells[tile + 1]! | cells[tile - width]! | cells[tile + width]!;
    }
  }

  const groups = new Groups(runs.length);
  const sides = [-width, 1, width, -1];
  for (let head = 0; apart > 0 && head < tail; head++) {
    const tile = queue[head]!;
    const region = regions[tile]!;
    const x = tile % width;
    if (x === 0 || x === width - 1 || tile < width || tile >= cells.length - width) continue;
    for (let side = 0; side < 4; side++) {
      const next = tile + sides[side]!;
      if (origins[next] === UNCLAIMED) {
        regions[next] = region;
        origins[next] = origins[tile]!;
        queue[tail++] = next;
      } else if (regions[next] !== region && groups.join(region, regions[next]!)) {
        crossings.push([tiles.pointOf(origins[tile]!), tiles.pointOf(origins[next]!)]);
        apart--;
      }
    }
  }
  return crossings;
}

/** Bends the line at its middle, and each half again, then digs it two or three tiles wide. */
function digWinding(tiles: Tiles, from: Point, to: Point, random: Random): void {
  if (squaredDistance(from, to) > 16) {
    const bend = (random.next() - 0.5) * 0.6;
    const inside = (value: number, size: number): number =>
      Math.max(1, Math.min(size - 2, Math.round(value)));
    const middle = {
      x: inside((from.x + to.x) / 2 + (to.y - from.y) * bend, tiles.width),
      y: inside((from.y + to.y) / 2 - (to.x - from.x) * bend, tiles.height),
    };
    digWinding(tiles, from, middle, random);
    digWinding(tiles, middle, to, random);
    return;
  }
  for (let { x, y } = from; x !== to.x || y !== to.y;) {
    const across = Math.abs(to.x - x);
    if (random.next() * (across + Math.abs(to.y - y)) < across) x += Math.sign(to.x - x);
    else y += Math.sign(to.y - y);
    tiles.digClearing({ x, y }, random.chance(0.25) ? 1.5 : 1);
  }
}

/** Afterwards every floor tile can be reached from every other. */
export function joinRegions(tiles: Tiles, random: Random): void {
  for (const [from, to] of findCrossings(tiles)) digWinding(tiles, from, to, random);
}
