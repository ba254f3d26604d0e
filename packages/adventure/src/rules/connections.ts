import type { Place } from '../format/adventure.ts';

/** The places next to each place, both ways, leaving out connections to itself or to nowhere. */
export function neighbours(places: readonly Place[]): Map<string, Set<string>> {
  const next = new Map(places.map(({ id }) => [id, new Set<string>()]));
  for (const { id, connections } of places) {
    for (const other of connections.filter((one) => one !== id && next.has(one))) {
      next.get(id)!.add(other);
      next.get(other)!.add(id);
    }
  }
  return next;
}

/** How many doors lie between one place and each that can be reached from it, nearest first. */
export function doorsFrom(next: Map<string, Set<string>>, from: string): Map<string, number> {
  const doors = new Map([[from, 0]]);
  for (const [place, count] of doors) {
    for (const other of next.get(place) ?? []) if (!doors.has(other)) doors.set(other, count + 1);
  }
  return doors;
}
