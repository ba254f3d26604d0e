// What relieves the corridors: special rooms and loose coins. Neither changes where one can walk.
import { samePoint, type Item, type Point } from '@playleaf/core/grid';
import type { Random } from '@playleaf/core/random';
import { WAYS, type Board } from './board.ts';

export const ROOM_KINDS = ['fountain', 'library', 'garden', 'crystals'] as const;
export type RoomKind = (typeof ROOM_KINDS)[number];

/**
 * Three tiles by three around this point, where a corridor doubles back. Its inner walls are
 * furniture, which blocks the way but not the view, so the maze stays perfect.
 */
export type Room = Item<RoomKind>;

const CELLS_A_ROOM = 40;
const CELLS_A_COIN = 9;

export function placeRooms(board: Board, random: Random): Room[] {
  const { size } = board;
  const doublesBack = (cell: number): boolean => {
    const corners = [cell, cell + 1, cell + size, cell + size + 1];
    if (corners.some((corner) => corner === board.centre || !board.openings[corner])) return false;
    const inner = [
      board.isOpen(cell, 1),
      board.isOpen(cell, 2),
      board.isOpen(cell + 1, 2),
      board.isOpen(cell + size, 1),
    ];
    return inner.filter(Boolean).length === 3;
  };
  const kinds = random.shuffle(ROOM_KINDS).slice(0, Math.ceil(board.cells.length / CELLS_A_ROOM));
  const rooms: Room[] = [];
  for (const cell of random.shuffle(board.cells)) {
    if (rooms.length === kinds.length) break;
    if (!doublesBack(cell)) continue;
    const { x, y } = board.tileOf(cell);
    const isApart = rooms.every(
      (room) => Math.max(Math.abs(room.x - x - 1), Math.abs(room.y - y - 1)) > size / 2 + 1,
    );
    if (isApart) rooms.push({ kind: kinds[rooms.length]!, x: x + 1, y: y + 1 });
  }
  return rooms;
}

/** One coin lies beyond each door of the centre, to lead a new player out. */
export function placeCoins(board: Board, taken: readonly Point[], random: Random): Point[] {
  const doors = WAYS.filter((way) => board.isOpen(board.centre, way)).map((way) =>
    board.neighbour(board.centre, way),
  );
  const strewn = board.cells.filter(
    (cell) => cell !== board.centre && random.chance(1 / CELLS_A_COIN),
  );
  return [...new Set([...doors, ...strewn])]
    .map((cell) => board.tileOf(cell))
    .filter((coin) => !taken.some((point) => samePoint(point, coin)));
}
