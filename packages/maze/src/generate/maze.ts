import type { GridLevel, Point } from '@playleaf/core/grid';
import { ProblemError } from '@playleaf/core/problem';
import { Random } from '@playleaf/core/random';
import { readSettings } from '@playleaf/core/settings';
import { say } from '../problems/say.ts';
import { mazeSettings, type MazeSettings } from '../settings.ts';
import { backtracker } from './algorithms/backtracker.ts';
import { huntAndKill } from './algorithms/hunt-and-kill.ts';
import { prim } from './algorithms/prim.ts';
import { wilson } from './algorithms/wilson.ts';
import { Board } from './board.ts';
import { placeCoins, placeRooms, type Room } from './features.ts';
import { tileRows } from './tiles.ts';
import { placeTriggers, type Trigger } from './triggers.ts';

/** The index of an item is the slot of its question. */
export type Maze = GridLevel<Trigger> & { plaza: number; rooms: Room[]; coins: Point[] };

const ALGORITHMS = { 'hunt-and-kill': huntAndKill, backtracker, wilson, prim };
const USUAL_COUNT = 10;

/** The smallest odd size whose corridors have about a dead end for each question. */
function fittedSize(count: number, plaza: number): number {
  let size = 9;
  while (size < 29 && size * size < 17 * count) size += 2;
  return size + 2 * Math.max(0, plaza - 1);
}

/** The uncarved board. Throws where the plaza or the questions do not fit on it. */
export function boardFor({
  shape,
  plaza,
  count = USUAL_COUNT,
  size = fittedSize(count, plaza),
}: MazeSettings): Board {
  const widest = (size - 5) >> 1;
  if (plaza > widest) {
    const message = say('plaza', { most: widest, size, plaza });
    throw new ProblemError('settings/bad-value', message, { place: 'plaza' });
  }
  const board = new Board(size, shape, plaza);
  const room = board.cells.length - 2;
  if (count > room) {
    const message = say('count', { most: room, size, count: String(count) });
    throw new ProblemError('settings/bad-value', message, { place: 'count' });
  }
  return board;
}

/** A perfect maze with a trigger for each of `count` questions. Throws a ProblemError for a bad setting. */
export function generateMaze(options: Partial<MazeSettings> = {}): Maze {
  const settings = readSettings(mazeSettings, options);
  const random = new Random(`maze:${settings.seed ?? ''}`);
  const board = boardFor(settings);
  ALGORITHMS[settings.algorithm](board, random);
  const fromCentre = board.distances(board.centre);
  const farthest = board.cells.reduce((a, b) => (fromCentre[b]! > fromCentre[a]! ? b : a));
  const exit = board.tileOf(farthest);
  const items = placeTriggers(board, farthest, fromCentre, settings.count ?? USUAL_COUNT, random);
  return {
    rows: tileRows(board),
    start: board.tileOf(board.centre),
    exit,
    items,
    plaza: board.plaza,
    rooms: placeRooms(board, random),
    coins: placeCoins(board, [exit, ...items], random),
  };
}
