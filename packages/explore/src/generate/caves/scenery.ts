import type { Point } from '@playleaf/core/grid';
import type { Random } from '@playleaf/core/random';
import { TREE_SHAPES } from '../l-system.ts';
import type { Tree } from '../level.ts';
import type { Perlin } from '../perlin.ts';
import { FLOOR, ROCK, type Tiles } from '../tiles.ts';
import { findInZone } from './zones.ts';

const TREE_LINE = 4;
const TILES_ACROSS_A_FOREST = 14;
/** Trees within this many tiles of each other, both across and down, never share a shape. */
const NEIGHBOURHOOD = 3;
const TILES_BETWEEN_LAMPS = 8;

/** Trees and lamps keep to opposite colours of a chessboard. */
const mayBearTree = (x: number, y: number): boolean => ((x + y) & 1) === 0;

/** Forests where a second noise is high, and lone trees elsewhere. No crown hides the floor. */
export function plantTrees(
  tiles: Tiles,
  heights: Uint8Array,
  noise: Perlin,
  random: Random,
): Tree[] {
  const { cells, width, height } = tiles;
  const trees: Tree[] = [];
  // One bit for the shape of the tree on each tile.
  const planted = new Uint16Array(cells.length);
  for (let y = 1; y < height; y++) {
    for (let x = mayBearTree(0, y) ? 0 : 1; x < width; x += 2) {
      const tile = y * width + x;
      if (!(cells[tile]! & cells[tile - width]!) || heights[tile]! > TREE_LINE) continue;
      const roll = random.next();
      if (roll > 0.8) continue;
      const isLone = roll < 0.08;
      if (!isLone && noise.at(x / TILES_ACROSS_A_FOREST + 99.5, y / TILES_ACROSS_A_FOREST) < 0.03) {
        continue;
      }
      let near = 0;
      const right = Math.min(width - 1, x + NEIGHBOURHOOD);
      for (let row = Math.max(0, y - NEIGHBOURHOOD); row <= y; row++) {
        const left = Math.max(0, x - NEIGHBOURHOOD);
        for (let column = left + ((left + row) & 1); column <= right; column += 2) {
          near |= planted[row * width + column]!;
        }
      }
      // Trees stand on alternate tiles, so at most 14 stand in that box and a shape is left.
      let shape = random.int(0, TREE_SHAPES - 1);
      while (near & (1 << shape)) shape = (shape + 1) % TREE_SHAPES;
      planted[tile] = 1 << shape;
      trees.push({ x, y, shape });
    }
  }
  return trees;
}

/** One lamp in each square of the map that has a free ledge above the floor. */
export function placeLamps(tiles: Tiles, random: Random): Point[] {
  const { cells, width, height } = tiles;
  const isLedge = (x: number, y: number): boolean =>
    cells[y * width + x] === ROCK && cells[(y + 1) * width + x] === FLOOR && !mayBearTree(x, y);
  const lamps: Point[] = [];
  const side = TILES_BETWEEN_LAMPS - 2;
  for (let y = 0; y < height; y += TILES_BETWEEN_LAMPS) {
    for (let x = 0; x < width; x += TILES_BETWEEN_LAMPS) {
      const square = { x, y, width: Math.min(side, width - x), height: Math.min(side, height - y) };
      const lamp = findInZone(square, random, isLedge);
      if (lamp) lamps.push(lamp);
    }
  }
  return lamps;
}
