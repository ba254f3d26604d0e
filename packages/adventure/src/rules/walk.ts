import { ahead, positionKey, turned, type Doorway, type Plan, type Position } from './plan.ts';

/** Ways as the player feels them, by quarter turns clockwise from where they face. */
export const SIDES = ['ahead', 'right', 'behind', 'left'] as const;
export type Side = (typeof SIDES)[number];

/** One step to a side: the player turns that way and moves. */
export type Move = { side: Side; position: Position; through?: Doorway };

/** A doorway that lies `steps` ahead and then to `side`. */
export type Sighting = { doorway: Doorway; side: Side; steps: number };

/** Where one stands on entering a place: just inside its first door, or in its corner. */
export function entranceOf(plan: Plan, place: string): Position {
  const { floor, x, y } = plan.rooms.find((room) => room.place.id === place)!;
  return plan.doorways.find(({ to }) => to.id === place)?.arrival ?? { floor, x, y, facing: 'up' };
}

/** Where play starts: in the first place, facing one of its doors. */
export function startOf(plan: Plan): Position {
  const first = plan.rooms[0]!.place;
  return plan.doorways.find(({ from }) => from === first)?.at ?? entranceOf(plan, first.id);
}

/** Undefined where a wall is in the way. */
export function move(plan: Plan, from: Position, side: Side): Move | undefined {
  const facing = turned(from, SIDES.indexOf(side));
  const through = plan.doorwayAt(facing);
  if (through) return { side, position: through.arrival, through };
  const position = ahead(facing);
  return plan.roomAt(position) === plan.roomAt(from) ? { side, position } : undefined;
}

/** The doorways beside the player, then those passed by walking straight on to the far wall. */
export function lookAhead(plan: Plan, from: Position): Sighting[] {
  const sightings: Sighting[] = [];
  for (let here = from, steps = 0; plan.roomAt(here) === plan.roomAt(from); steps++) {
    for (const side of ['ahead', 'left', 'right', 'behind'] as const) {
      const doorway = plan.doorwayAt(turned(here, SIDES.indexOf(side)));
      if (doorway) sightings.push({ doorway, side, steps });
    }
    here = ahead(here);
  }
  return sightings;
}

/** The fewest steps into a place, by any door or only `by` one. Undefined if it is cut off. */
export function routeTo(
  plan: Plan,
  from: Position,
  place: string,
  by?: Doorway,
): Move[] | undefined {
  const routes = new Map([[positionKey(from), { position: from, moves: [] as Move[] }]]);
  for (const { position, moves } of routes.values()) {
    if (plan.roomAt(position)?.place.id === place) return moves;
    for (const side of SIDES) {
      const next = move(plan, position, side);
      if (!next || routes.has(positionKey(next.position))) continue;
      if (by && next.through && next.through !== by) continue;
      routes.set(positionKey(next.position), { position: next.position, moves: [...moves, next] });
    }
  }
  return undefined;
}
