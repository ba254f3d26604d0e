import { DIRECTIONS, step, turn, type Direction, type Point } from '@playleaf/core/grid';
import type { Place } from '../format/adventure.ts';
import { doorsFrom, neighbours } from './connections.ts';

/** One square of a floor. A step takes the player from one to the next. */
export type Spot = Point & { floor: number };
export type Position = Spot & { facing: Direction };

export type Room = Spot & { place: Place; width: number; height: number };

export type Doorway = {
  /** Where one stands to go through, facing it. */
  at: Position;
  /** A `passage` joins rooms of one floor that share no wall. */
  kind: 'door' | 'passage' | 'up' | 'down';
  from: Place;
  to: Place;
  arrival: Position;
};

export interface Plan {
  rooms: Room[];
  doorways: Doorway[];
  roomAt(spot: Spot): Room | undefined;
  doorwayAt(position: Position): Doorway | undefined;
}

const spotKey = ({ floor, x, y }: Spot): string => `${floor},${x},${y}`;
export const positionKey = (position: Position): string =>
  `${spotKey(position)},${position.facing}`;

export function ahead(position: Position): Position {
  return { ...position, ...step(position, position.facing) };
}

export function turned(position: Position, quarters: number): Position {
  return { ...position, facing: turn(position.facing, quarters) };
}

export function spotsOf({ floor, x, y, width, height }: Room): Spot[] {
  return Array.from({ length: width * height }, (_, index) => ({
    floor,
    x: x + (index % width),
    y: y + Math.floor(index / width),
  }));
}

/** Every stretch of a room's wall, as the position that faces it from inside. */
function wallsOf(room: Room): Position[] {
  const inside = ({ x, y }: Point): boolean =>
    x >= room.x && x < room.x + room.width && y >= room.y && y < room.y + room.height;
  return DIRECTIONS.flatMap((facing) => spotsOf(room).map((spot) => ({ ...spot, facing }))).filter(
    (position) => !inside(ahead(position)),
  );
}

/** A room of the stated size, widened until its walls have space for all its doors. */
function sized(place: Place, doors: number): Room {
  const height = place.height ?? 1;
  const usual = place.look === 'stairs' ? 1 : Math.max(2, doors - 1);
  const width = Math.max(place.width ?? usual, Math.ceil(doors / 2) - height);
  return { place, floor: place.floor, x: place.x ?? 0, y: place.y ?? 0, width, height };
}

/** Where a room could go so that it shares a wall with another. */
function besides(room: Room, other: Room): Room[] {
  const upAndDownFirst = wallsOf(other).toSorted(
    (a, b) => (DIRECTIONS.indexOf(a.facing) % 2) - (DIRECTIONS.indexOf(b.facing) % 2),
  );
  return upAndDownFirst.map(ahead).map(({ x, y, facing }) => ({
    ...room,
    x: facing === 'left' ? x - room.width + 1 : x,
    y: facing === 'up' ? y - room.height + 1 : y,
  }));
}

function layRooms(places: readonly Place[], next: Map<string, Set<string>>): Map<string, Room> {
  const rooms = new Map<string, Room>();
  const taken = new Set<string>();
  const fits = (room: Room): boolean => spotsOf(room).every((spot) => !taken.has(spotKey(spot)));
  const lay = (room: Room): void => {
    rooms.set(room.place.id, room);
    for (const spot of spotsOf(room)) taken.add(spotKey(spot));
  };
  const wanted = new Map(places.map((one) => [one.id, sized(one, next.get(one.id)!.size)]));
  for (const room of wanted.values()) {
    if (room.place.x !== undefined && room.place.y !== undefined && fits(room)) lay(room);
  }
  const nearestFirst = places[0] ? doorsFrom(next, places[0].id).keys() : [];
  for (const id of [...nearestFirst, ...wanted.keys()]) {
    if (rooms.has(id)) continue;
    const room = wanted.get(id)!;
    const onFloor = [...rooms.values()].filter(({ floor }) => floor === room.floor);
    const joined = onFloor.filter(({ place }) => next.get(id)!.has(place.id));
    const x = Math.max(0, ...onFloor.map((other) => other.x + other.width));
    lay(joined.flatMap((other) => besides(room, other)).find(fits) ?? { ...room, x, y: 0 });
  }
  return rooms;
}

/** Draws up the floors. Every connection gets a doorway at both ends, wherever its places lie. */
export function drawPlan(places: readonly Place[]): Plan {
  const next = neighbours(places);
  const rooms = layRooms(places, next);
  const owners = new Map(
    [...rooms.values()].flatMap((room) => spotsOf(room).map((spot) => [spotKey(spot), room])),
  );
  const roomAt = (spot: Spot): Room | undefined => owners.get(spotKey(spot));
  const doorways = new Map<string, Doorway>();
  const open = (
    from: Room,
    at: Position,
    to: Room,
    back: Position,
    flat: Doorway['kind'],
  ): void => {
    const kind = to.floor > from.floor ? 'up' : to.floor < from.floor ? 'down' : flat;
    const arrival = turned(back, 2);
    doorways.set(positionKey(at), { at, kind, from: from.place, to: to.place, arrival });
  };
  const freeWall = (room: Room): Position => {
    const free = wallsOf(room).filter((wall) => !doorways.has(positionKey(wall)));
    const outer = free.filter((wall) => !roomAt(ahead(wall)));
    return outer.find(({ facing }) => facing === 'up' || facing === 'down') ?? outer[0] ?? free[0]!;
  };

  const pairs = places.flatMap(({ id }, index) =>
    places
      .slice(index + 1)
      .filter((other) => next.get(id)!.has(other.id))
      .map((other) => [rooms.get(id)!, rooms.get(other.id)!] as const),
  );
  const apart: typeof pairs = [];
  for (const [a, b] of pairs) {
    const shared = wallsOf(a).filter((wall) => roomAt(ahead(wall)) === b);
    // Doors across a corridor from each other are staggered, so that each step passes one.
    const at = shared[(shared.length - (shared[0]?.facing === 'down' ? 0 : 1)) >> 1];
    if (!at) {
      apart.push([a, b]);
      continue;
    }
    open(a, at, b, turned(ahead(at), 2), 'door');
    open(b, turned(ahead(at), 2), a, at, 'door');
  }
  for (const [a, b] of apart) {
    const [here, there] = [freeWall(a), freeWall(b)];
    open(a, here, b, there, 'passage');
    open(b, there, a, here, 'passage');
  }
  return {
    rooms: places.map(({ id }) => rooms.get(id)!),
    doorways: [...doorways.values()],
    roomAt,
    doorwayAt: (position) => doorways.get(positionKey(position)),
  };
}
