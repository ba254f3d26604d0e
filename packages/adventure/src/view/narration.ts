// The building in words: by sides, steps and doors, never by metres or compass points.
import type { Place } from '../format/adventure.ts';
import type { PlayWords } from '../messages/catalogue.ts';
import { floorName } from '../rules/floor-name.ts';
import type { Hunt } from '../rules/hunt.ts';
import type { Doorway } from '../rules/plan.ts';
import { lookAhead, move, routeTo, type Move, type Sighting } from '../rules/walk.ts';

export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

export function doorwayInWords({ kind, to }: Doorway, t: PlayWords): string {
  return t(kind, { place: to.name });
}

function sightingInWords({ doorway, side, steps }: Sighting, t: PlayWords): string {
  const values = { side: t(side), way: doorwayInWords(doorway, t), count: steps };
  const sentence = t(steps === 0 ? 'sighting' : 'sightingLater', values);
  return sentence.charAt(0).toUpperCase() + sentence.slice(1);
}

/** One sentence for each door, and one for each straight stretch between doors. */
export function legsInWords(route: readonly Move[], t: PlayWords): string[] {
  const legs: { first: Move; count: number }[] = [];
  for (const next of route) {
    const last = legs.at(-1);
    if (last && !last.first.through && !next.through && next.side === 'ahead') last.count++;
    else legs.push({ first: next, count: 1 });
  }
  return legs.map(({ first: { side, through }, count }) => {
    const go = t(`go.${side}`);
    return through
      ? t('legDoor', { go, way: doorwayInWords(through, t) })
      : t('legSteps', { go, count });
  });
}

export function placeInWords({ name, floor }: Place, t: PlayWords): string {
  const values = { place: name, floor: floorName(floor, t) };
  return t(name.includes(values.floor) ? 'youAreAt' : 'youAreIn', values);
}

export function peopleInWords(hunt: Hunt, t: PlayWords): string {
  const here = hunt.open.filter(({ place }) => place === hunt.place.id);
  const people = new Set(here.map(({ person }) => person));
  return sentences(...[...people].map((person) => t('isHere', { person })));
}

/** The doors within reach, but for the one at the player's back. */
export function doorsInWords({ plan, state }: Hunt, t: PlayWords): string {
  const near = lookAhead(plan, state.position).filter(
    ({ steps, side }) => !steps && side !== 'behind',
  );
  return sentences(...near.map((sighting) => sightingInWords(sighting, t)));
}

/** On entering a place: the doors straight on, and the sides on which there is room to walk. */
export function entryInWords({ plan, state }: Hunt, t: PlayWords): string {
  const doors = lookAhead(plan, state.position).filter(({ side }) => side !== 'behind');
  const open = (['ahead', 'left', 'right'] as const).filter((side) => {
    const next = move(plan, state.position, side);
    return next && !next.through;
  });
  return sentences(
    ...doors.map((sighting) => sightingInWords(sighting, t)),
    ...open.map((side) => t('open', { side: t(side) })),
  );
}

/** The doors along the way that the player faces, then how to reach the room's other doors. */
export function waysInWords({ plan, state, place }: Hunt, t: PlayWords): string {
  const sightings = lookAhead(plan, state.position);
  const unseen = plan.doorways.filter(
    (one) => one.from === place && !sightings.some(({ doorway }) => doorway === one),
  );
  return sentences(
    ...sightings.map((sighting) => sightingInWords(sighting, t)),
    ...unseen.map((doorway) => {
      const { to } = doorway;
      const route = legsInWords(routeTo(plan, state.position, to.id, doorway)!, t).join(' ');
      return t('otherWay', { place: to.name, route });
    }),
  );
}

export function leadsInWords(hunt: Hunt, t: PlayWords): string {
  const leads = hunt.open.flatMap((event) => {
    const place = hunt.placeOf(event);
    if (!place) return [];
    return t('lead', { person: event.person, place: place.name, floor: floorName(place.floor, t) });
  });
  return sentences(...new Set(leads));
}

export function bagInWords({ items }: Hunt, t: PlayWords): string {
  if (items.length === 0) return t('bagEmpty');
  const names = items.map(({ name }) => name).join(', ');
  const details = items.map(({ name, description }) => description && `${name}: ${description}`);
  return sentences(t('bagHolds', { items: names }), ...details);
}
