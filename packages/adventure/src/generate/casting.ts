import type { Random } from '@playleaf/core/random';
import { likelihoodAt, type Building, type CastMember, type Place } from '../format/adventure.ts';
import { doorsFrom, neighbours } from '../rules/connections.ts';
import type { Difficulty } from './derive.ts';

/** How far the next place should be, as a share of the farthest. */
const REACH: Readonly<Record<Difficulty, number>> = { easy: 0, medium: 0.55, hard: 1 };
/** The larger, the more a place may stray from that distance. */
const TOLERANCE = 0.12;

/** Draws the places, people and items of one story from a building's table. */
export class Casting {
  readonly #building: Building;
  readonly #random: Random;
  readonly #reach: number;
  readonly #next: Map<string, Set<string>>;
  readonly #venues: Place[];
  readonly #uses = new Map<Place | CastMember, number>();

  constructor(building: Building, difficulty: Difficulty, random: Random) {
    const { places, people } = building;
    this.#building = building;
    this.#random = random;
    this.#reach = REACH[difficulty];
    this.#next = neighbours(places);
    const reached = doorsFrom(this.#next, places[0]!.id);
    const open = places.filter(({ id }) => reached.has(id));
    const peopled = open.filter(({ id }) => people.some((one) => likelihoodAt(one, id) > 0));
    this.#venues = peopled.length > 1 ? peopled : open;
  }

  /** The place of an event that follows one in `from`. It avoids `busy`, where there is a choice. */
  place(from: Place, busy: readonly Place[]): Place {
    const doors = doorsFrom(this.#next, from.id);
    const free = this.#venues.filter((one) => one !== from && !busy.includes(one));
    const venues = free.length > 0 ? free : this.#venues;
    const farthest = Math.max(1, ...venues.map(({ id }) => doors.get(id) ?? 0));
    return this.#draw(venues, ({ id }) => {
      const miss = Math.abs((doors.get(id) ?? 0) / farthest - this.#reach) + TOLERANCE;
      return 1 / (miss * miss * miss);
    });
  }

  /** Somebody who is not `busy`, where there is a choice. Undefined if the table has nobody there. */
  person(place: Place, busy: readonly string[]): string | undefined {
    const { people } = this.#building;
    const free = people.filter(({ name }) => !busy.includes(name));
    return this.#member(free, place) ?? this.#member(people, place);
  }

  /** Undefined if the place's items have all been used. */
  item(place: Place): string | undefined {
    const unused = this.#building.items.filter((item) => !this.#uses.has(item));
    return this.#member(unused, place);
  }

  /** Keeps items that the author's own events use out of the draw. */
  reserve(things: readonly string[]): void {
    for (const item of this.#building.items) {
      if (things.includes(item.name)) this.#uses.set(item, 1);
    }
  }

  #member(members: readonly CastMember[], { id }: Place): string | undefined {
    const likely = members.filter((one) => one.name.trim() && likelihoodAt(one, id) > 0);
    return likely.length > 0 ? this.#draw(likely, (one) => likelihoodAt(one, id)).name : undefined;
  }

  /** What the story has used already is less likely to come again. */
  #draw<T extends Place | CastMember>(from: readonly T[], weightOf: (one: T) => number): T {
    const usesOf = (one: T): number => this.#uses.get(one) ?? 0;
    const drawn = this.#random.weighted(from, (one) => weightOf(one) / (1 + 6 * usesOf(one)));
    this.#uses.set(drawn, usesOf(drawn) + 1);
    return drawn;
  }
}
