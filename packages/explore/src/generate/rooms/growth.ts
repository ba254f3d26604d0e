import { step, turn, type Direction, type Point } from '@playleaf/core/grid';
import type { Random } from '@playleaf/core/random';
import type { RoomShape } from '../level.ts';
import type { Piece } from './piece.ts';

/** A piece at a cell of the lattice on which rooms stand. */
export type Placed = Point & { piece: Piece };
export type Doorway = { room: Placed; side: Direction };

export type Layout = {
  rooms: Placed[];
  caps: Placed[];
  /** Doorways that meet a wall. */
  blind: Doorway[];
};

const SHAPE_WEIGHTS: Partial<Record<RoomShape, number>> = {
  straight: 3,
  elbow: 4,
  tee: 3,
  cross: 0.6,
};

const keyOf = ({ x, y }: Point): number => y * 4096 + x;
const beyond = ({ room, side }: Doorway): Point => step(room, side);
const doorwaysOf = (room: Placed): Doorway[] => room.piece.doors.map((side) => ({ room, side }));

/** Whether no room lies anywhere in a straight line out of this doorway. */
function seesHorizon({ room, side }: Doorway, rooms: readonly Placed[]): boolean {
  const ahead = step({ x: 0, y: 0 }, side);
  return !rooms.some(
    ({ x, y }) => Math.sign(x - room.x) === ahead.x && Math.sign(y - room.y) === ahead.y,
  );
}

/**
 * Grows `count` rooms from a start room, then caps the doorways that are left.
 *
 * Growth cannot stall, because some doorway always sees the horizon. A piece that would end that
 * is passed over, and a straight always fits such a doorway and sees the horizon in its turn.
 */
export function growLayout(pieces: readonly Piece[], count: number, random: Random): Layout {
  const cells = new Map<number, Placed>();
  const uses = new Map<string, number>();
  const rooms: Placed[] = [];
  let open: Doorway[] = [];

  const place = (room: Placed): Placed => {
    cells.set(keyOf(room), room);
    uses.set(room.piece.name, (uses.get(room.piece.name) ?? 0) + 1);
    open = [...open, ...doorwaysOf(room)].filter((way) => !cells.has(keyOf(beyond(way))));
    return room;
  };
  const choose = (shape: RoomShape, door?: Direction): Piece =>
    random.weighted(
      pieces.filter((piece) => piece.shape === shape && (!door || piece.doors.includes(door))),
      // Designs that are not on the map yet come first.
      ({ name }) => {
        const times = (uses.get(name) ?? 0) + 1;
        return 1 / (times * times * times);
      },
    );
  const fit = (way: Doorway, shape: RoomShape): Placed => ({
    ...beyond(way),
    piece: choose(shape, turn(way.side, 2)),
  });

  rooms.push(place({ x: 0, y: 0, piece: choose('start') }));
  const shapes = Object.keys(SHAPE_WEIGHTS) as RoomShape[];
  while (rooms.length < count) {
    const shape = random.weighted(shapes, (one) => SHAPE_WEIGHTS[one]!);
    let room = fit(random.pick(open), shape);
    const after = [...rooms, room];
    if (![...doorwaysOf(room), ...open].some((way) => seesHorizon(way, after))) {
      room = fit(
        open.find((way) => seesHorizon(way, rooms))!,
        'straight',
      );
    }
    rooms.push(place(room));
  }

  const caps: Placed[] = [];
  while (open.length > 0) caps.push(place(fit(open[0]!, 'cap')));
  const blind = rooms
    .flatMap(doorwaysOf)
    .filter((way) => !cells.get(keyOf(beyond(way)))!.piece.doors.includes(turn(way.side, 2)));
  return { rooms, caps, blind };
}
