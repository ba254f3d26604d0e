// Changes that touch more than one field. Each works in place, on the copy that `Desk.edit` hands over.
import {
  canGive,
  freshName,
  newEvent,
  newOption,
  newPlace,
  type Adventure,
  type EventKind,
  type StoryEvent,
} from '../format/adventure.ts';

export type CastList = 'people' | 'items';

const without = (list: readonly string[], gone: string): string[] =>
  list.filter((one) => one !== gone);

/** Every name that an event gives or needs, and every item. */
export function allThings({ events, items }: Adventure): string[] {
  const used = events.flatMap((event) => [...canGive(event), ...event.needs.flat()]);
  return [...new Set([...used, ...items.map(({ name }) => name).filter(Boolean)])];
}

/** Drops a way of opening that is left with nothing, which would otherwise always be open. */
function mapThings({ events }: Adventure, change: (things: string[]) => string[]): void {
  for (const event of events) {
    event.gives = change(event.gives);
    event.needs = event.needs.map(change).filter((things) => things.length > 0);
    for (const option of event.options) option.gives = change(option.gives);
  }
}

export function addEvent(adventure: Adventure, place = adventure.places[0]?.id ?? ''): StoryEvent {
  const ids = adventure.events.map(({ id }) => id);
  const event = newEvent({ id: freshName(`event-${ids.length + 1}`, ids), place });
  adventure.events.push(event);
  return event;
}

/** Adds an event that opens after another, or after one option of it, by a new token. */
export function addEventAfter(adventure: Adventure, index: number, option?: number): void {
  const before = adventure.events[index]!;
  const stem = before.id.slice(0, 100);
  const wanted = option === undefined ? `after ${stem}` : `${stem} option ${option + 1}`;
  const token = freshName(wanted, allThings(adventure));
  (option === undefined ? before : before.options[option]!).gives.push(token);
  addEvent(adventure, before.place).needs = [[token]];
}

/** Also takes away the tokens that were given only for this event's sake. */
export function deleteEvent(adventure: Adventure, index: number): void {
  const [gone] = adventure.events.splice(index, 1);
  const stillWanted = new Set([
    ...adventure.events.flatMap(({ needs }) => needs.flat()),
    ...adventure.items.map(({ name }) => name),
  ]);
  const idle = gone!.needs.flat().filter((thing) => !stillWanted.has(thing));
  mapThings(adventure, (things) => things.filter((thing) => !idle.includes(thing)));
}

/** Keeps what the new kind can use of the options. A dialog gives what its options gave. */
export function changeKind(event: StoryEvent, kind: EventKind): void {
  if (kind !== 'choice') event.gives = canGive(event);
  event.kind = kind;
  const options = event.options.length > 0 ? event.options : [newOption(), newOption()];
  event.options =
    kind === 'dialog' ? [] : options.map(({ text, reply }) => newOption({ text, reply }));
}

export function addPlace({ places }: Adventure, name: string, beside?: number): void {
  const ids = places.map(({ id }) => id);
  const neighbour = places[beside ?? -1];
  const id = freshName(`place-${ids.length + 1}`, ids);
  places.push(
    newPlace({
      id,
      name,
      floor: neighbour?.floor ?? 0,
      connections: neighbour ? [neighbour.id] : [],
    }),
  );
}

export function disconnect({ places }: Adventure, a: string, b: string): void {
  for (const place of places) {
    if (place.id === a) place.connections = without(place.connections, b);
    if (place.id === b) place.connections = without(place.connections, a);
  }
}

/** Its events are left without a place, for the checker to point out. */
export function deletePlace(adventure: Adventure, index: number): void {
  const { id } = adventure.places.splice(index, 1)[0]!;
  for (const place of adventure.places) place.connections = without(place.connections, id);
  for (const event of adventure.events) if (event.place === id) event.place = '';
  for (const { likelihood } of [...adventure.people, ...adventure.items]) {
    Reflect.deleteProperty(likelihood, id);
  }
}

/** Renames a person or an item wherever the story uses them. */
export function renameMember(
  adventure: Adventure,
  list: CastList,
  index: number,
  name: string,
): void {
  const member = adventure[list][index]!;
  const old = member.name;
  member.name = name;
  if (list === 'items') {
    mapThings(adventure, (things) => [...new Set(things.map((one) => (one === old ? name : one)))]);
  } else {
    for (const event of adventure.events) if (old && event.person === old) event.person = name;
  }
}
