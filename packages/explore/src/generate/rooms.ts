import type { Point } from '@playleaf/core/grid';
import { walkingDistances } from '@playleaf/core/paths';
import { Random } from '@playleaf/core/random';
import { readSettings } from '@playleaf/core/settings';
import { roomSettings, type RoomSettings } from '../settings.ts';
import { diskCount } from './capacity.ts';
import { guardDealer, rollLoot, rollTime } from './dice.ts';
import {
  squaredDistance,
  type Chest,
  type Disk,
  type Guard,
  type Room,
  type RoomLevel,
} from './level.ts';
import { growLayout, type Placed } from './rooms/growth.ts';
import { piecesFor } from './rooms/kit.ts';
import { DOORWAYS, findSigns, ROOM_SIZE } from './rooms/piece.ts';

const START_PEACE = 8;
const MANNED_SHARE = { easy: 0.55, medium: 0.8, hard: 1 };

/** Moves the cells so that the top left one is 0, 0, and writes their plans side by side. */
function assemble(cells: readonly Placed[]): string[] {
  const left = Math.min(...cells.map(({ x }) => x));
  const top = Math.min(...cells.map(({ y }) => y));
  const lattice: (Placed | undefined)[][] = [];
  for (const cell of cells) {
    cell.x -= left;
    cell.y -= top;
    (lattice[cell.y] ??= [])[cell.x] = cell;
  }
  const length = Math.max(...cells.map(({ x }) => x)) + 1;
  const outside = '-'.repeat(ROOM_SIZE);
  return lattice.flatMap((row) =>
    Array.from({ length: ROOM_SIZE }, (_, y) =>
      Array.from({ length }, (_, x) => row[x]?.piece.plan[y] ?? outside).join(''),
    ),
  );
}

function onMap(cell: Point, { x, y }: Point): Point {
  return { x: cell.x * ROOM_SIZE + x, y: cell.y * ROOM_SIZE + y };
}

function marked(cell: Placed, sign: string): Point[] {
  return findSigns(cell.piece.plan, sign).map((at) => onMap(cell, at));
}

function toRoom(cell: Placed): Room {
  const { name, shape } = cell.piece;
  return { ...onMap(cell, { x: 0, y: 0 }), name, shape, spot: marked(cell, '*')[0]! };
}

/** Each next room is the one farthest from the start, the goal and the rooms already chosen. */
function spread(rooms: readonly Room[], avoid: readonly Room[], count: number): Room[] {
  const chosen: Room[] = [];
  const gap = (room: Room): number =>
    Math.min(...[...avoid, ...chosen].map((other) => squaredDistance(room, other)));
  while (chosen.length < count) {
    const gaps = rooms.map((room) => (chosen.includes(room) ? -1 : gap(room)));
    chosen.push(rooms[gaps.indexOf(Math.max(...gaps))]!);
  }
  return chosen;
}

/** A building grown from a kit of designed rooms. The same settings always give the same level. */
export function generateRooms(options: Partial<RoomSettings> = {}): RoomLevel {
  const settings = readSettings(roomSettings, options);
  const { seed = '' } = settings;
  const diskTotal = diskCount(settings.disks, { rooms: settings.rooms });
  const random = new Random(`${seed}/rooms`);

  const layout = growLayout(piecesFor(settings), settings.rooms, random);
  const cells = [...layout.rooms, ...layout.caps];
  const plan = assemble(cells);
  const rows = plan.map((row) => row.replace(/[=g*]/g, '.').replace(/[^.]/g, '#'));
  const rooms = layout.rooms.map(toRoom);
  const caps = layout.caps.map(toRoom);

  const start = rooms[0]!.spot;
  const distances = walkingDistances(rows, start);
  const walk = ({ x, y }: Point): number => distances[y * rows[0]!.length + x]!;
  const goal = rooms.reduce((a, b) => (walk(b.spot) > walk(a.spot) ? b : a));
  goal.goal = true;

  // The goal room's spot is the exit's. It takes a disk only when every other room has one.
  const disks = spread(rooms.slice(1), [rooms[0]!, goal], diskTotal).map((room): Disk => {
    const { spot } = room;
    const beside = (): Point =>
      marked(layout.rooms[rooms.indexOf(room)]!, '.=')
        .filter(({ x, y }) => [x, y].every((n) => (n + 1) % ROOM_SIZE > 1))
        .reduce((a, b) => (squaredDistance(b, spot) > squaredDistance(a, spot) ? b : a));
    return { kind: 'disk', ...(room === goal ? beside() : spot) };
  });

  const chests = [
    ...caps.map(({ spot }) => spot),
    ...layout.blind.map(({ room, side }) => onMap(room, random.pick(DOORWAYS[side]))),
  ].map((at): Chest => {
    const depth = Math.min(1, walk(at) / walk(goal.spot));
    return { kind: 'chest', ...at, loot: rollLoot(random, depth) };
  });

  const nextType = guardDealer(random);
  const guards = cells.slice(1).flatMap((cell, group) =>
    marked(cell, 'g')
      .filter((post) => squaredDistance(post, start) >= START_PEACE * START_PEACE)
      .filter(() => random.chance(MANNED_SHARE[settings.difficulty]))
      .map((post): Guard => ({ kind: 'guard', ...post, type: nextType(), group })),
  );

  return {
    terrain: 'rooms',
    seed,
    time: settings.time ?? rollTime(seed),
    rows,
    start,
    exit: goal.spot,
    items: [...disks, ...chests, ...(settings.combat ? guards : [])],
    plan,
    lamps: cells.flatMap((cell) => marked(cell, 'l')),
    rooms,
    caps,
  };
}
