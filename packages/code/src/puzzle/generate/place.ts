// Step 7: the player, the coding tile, the exit and the rewards.
import type { Point } from '@playleaf/core/grid';
import type { Puzzle, PuzzleItem } from '../rules/level.ts';
import { shifted, shiftedItem } from './join.ts';
import { boxOf, keyOf, spread } from './mini-map.ts';
import type { Route } from './route.ts';

/** Undefined if a room has no free tile left. */
export function placePlayer({ map, entryRoom, lastRoom, sideRooms }: Route): Puzzle | undefined {
  const items: PuzzleItem[] = [...map.items];
  const used = new Set(
    items.flatMap((item) => [item, ...(('track' in item && item.track) || [])]).map(keyOf),
  );
  const walkFrom = (from: Point): Point[] => spread(from, (tile) => map.isOpen(tile));
  /** Takes the free tile of a room that comes last in a walk. */
  const farthest = (walk: readonly Point[], room: readonly Point[]): Point | undefined => {
    const inRoom = new Set(room.map(keyOf));
    const tile = walk.findLast((one) => inRoom.has(keyOf(one)) && !used.has(keyOf(one)));
    if (tile) used.add(keyOf(tile));
    return tile && { x: tile.x, y: tile.y };
  };

  const codingTile = { x: boxOf(entryRoom).right >> 1, y: 1 };
  items.push({ kind: 'coding-tile', ...codingTile });
  used.add(keyOf(codingTile));
  const outward = walkFrom(codingTile);
  const exit = farthest(outward, lastRoom);
  if (!exit) return undefined;
  const backward = walkFrom(exit);
  const start = farthest(backward, entryRoom)!;
  for (const { floor, prize } of sideRooms) {
    const tile = farthest(outward, floor);
    if (!tile) return undefined;
    items.push({ kind: prize, ...tile });
  }
  // One more gem lies by the way, so that every level has something to collect.
  const byTheWay = farthest(backward, lastRoom);
  if (byTheWay) items.push({ kind: 'gem', ...byTheWay });
  for (const { x, y, ground } of map.open)
    if (ground === 'chasm') items.push({ kind: 'chasm', x, y });

  const { left, top, right, bottom } = boxOf(map.open, 1);
  const offset = { x: 0 - left, y: 0 - top };
  const rows: string[] = [];
  for (let y = top; y <= bottom; y++) {
    let row = '';
    for (let x = left; x <= right; x++) row += map.isOpen({ x, y }) ? '.' : '#';
    rows.push(row);
  }
  return {
    version: 1,
    rows,
    start: shifted(start, offset),
    exit: shifted(exit, offset),
    items: items.map((item) => shiftedItem(item, offset)),
  };
}
