import type { Point } from '@playleaf/core/grid';
import type { Random } from '@playleaf/core/random';
import { squaredDistance } from '../level.ts';
import { FLOOR, type Tiles } from '../tiles.ts';
import { findRuns } from './regions.ts';

/**
 * All regions spread through the rock at once. Where two that are still apart first meet, the
 * floor tiles that they spread from are the ends of a corridor: a spanning tree, in linear time.
 */
function findCrossings(tiles: Tiles): [Point, Point][] {
  const { cells, width, queue } = tiles;
  const { starts, ends, regions } = findRuns(tiles, FLOOR);
  // The run that each tile was reached from, counted from 1, and which tile of it.
  const claims = tiles.marks.fill(0);
  const columns = new Uint16Array(cells.length);
  let apart = -1;
  let tail = 0;
  for (let run = 0; run < starts.length; run++) {
    const start = starts[run]!;
    if (regions.find(run) === run) apart++;
    for (let tile = start, end = ends[run]!; tile < end; tile++) {
      claims[tile] = run + 1;
      columns[tile] = tile - start;
      queue[tail] = tile;
      tail += cells[tile - 1]! | cells[tile + 1]! | cells[tile - width]! | cells[tile + width]!;
    }
  }

  const originOf = (tile: number): Point =>
    tiles.pointOf(starts[claims[tile]! - 1]! + columns[tile]!);
  const crossings: [Point, Point][] = [];
  const sides = [-width, 1, width, -1];
  for (let head = 0; apart > 0 && head < tail; head++) {
    const tile = queue[head]!;
    const claim = claims[tile]!;
    const x = tile % width;
    if (x === 0 || x === width - 1 || tile < width || tile >= cells.length - width) continue;
    for (let side = 0; side < 4; side++) {
      const next = tile + sides[side]!;
      const rival = claims[next]!;
      if (rival === 0) {
        claims[next] = claim;
        columns[next] = columns[tile]!;
        queue[tail++] = next;
      } else if (cells[next] !== FLOOR && rival !== claim && regions.join(claim - 1, rival - 1)) {
        crossings.push([originOf(tile), originOf(next)]);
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
