import type { Adventure, StoryEvent } from '../format/adventure.ts';
import { doorsFrom, neighbours } from './connections.ts';
import { placeWithCode } from './door-codes.ts';
import type { Fault, Finding } from './finding.ts';

const isBlank = (text: string): boolean => text.trim() === '';

export function eventFinding(
  fault: Fault,
  index: number,
  name: string,
  values: Finding['values'] = {},
): Finding {
  const field = { list: 'events', index, name } as const;
  return { fault, field, values: { number: index + 1, ...values } };
}

function* checkPlaces({ places, events }: Adventure): Generator<Finding> {
  const reached = doorsFrom(neighbours(places), places[0]?.id ?? '');
  for (const [index, place] of places.entries()) {
    const finding = (fault: Fault, name: string, values = {}): Finding => ({
      fault,
      field: { list: 'places', index, name },
      values: { number: index + 1, place: place.name, ...values },
    });
    if (isBlank(place.name)) yield finding('no-place-name', 'name');
    for (const other of place.connections) {
      if (places.some(({ id }) => id === other)) continue;
      yield finding('unknown-connection', 'connections', { other });
    }
    if (!reached.has(place.id) && events.some((event) => event.place === place.id)) {
      yield finding('cut-off', 'connections', { start: places[0]!.name });
    }
    const owner = placeWithCode(places, place.code ?? '');
    if (owner && owner !== place) yield finding('repeated-code', 'code', { other: owner.name });
  }
}

function* checkOptions({ kind, options }: StoryEvent, index: number): Generator<Finding> {
  if (kind === 'dialog' || (kind === 'quiz' && options.length === 0)) return;
  if (options.length < 2) yield eventFinding('few-options', index, 'options');
  for (const [at, { text }] of options.entries()) {
    if (!isBlank(text)) continue;
    yield eventFinding('no-option-text', index, `options[${at}].text`, { option: at + 1 });
  }
  if (kind === 'quiz' && !options.some(({ correct }) => correct)) {
    yield eventFinding('no-right-answer', index, 'options[0].correct');
  }
}

/** The faults that show without playing: empty fields, and names that lead nowhere. */
export function* checkFields(adventure: Adventure): Generator<Finding> {
  const { title, places, events } = adventure;
  if (isBlank(title)) yield { fault: 'no-title', field: { name: 'title' }, values: {} };
  if (places.length === 0) yield { fault: 'no-places', field: { name: 'places' }, values: {} };
  if (events.length === 0) yield { fault: 'no-events', field: { name: 'events' }, values: {} };
  yield* checkPlaces(adventure);
  for (const list of ['people', 'items'] as const) {
    for (const [index, { name }] of adventure[list].entries()) {
      if (!isBlank(name)) continue;
      yield { fault: 'no-cast-name', field: { list, index, name: 'name' }, values: {} };
    }
  }
  for (const [index, event] of events.entries()) {
    if (!places.some(({ id }) => id === event.place))
      yield eventFinding('no-place', index, 'place');
    if (isBlank(event.person)) yield eventFinding('no-person', index, 'person');
    if (isBlank(event.text)) yield eventFinding('no-text', index, 'text');
    yield* checkOptions(event, index);
    const empty = event.needs.findIndex((things) => things.length === 0);
    if (empty >= 0 && event.needs.length > 1) {
      yield eventFinding('empty-alternative', index, `needs[${empty}]`);
    }
  }
}
