import { ProblemError } from '@playleaf/core/problem';
import * as v from 'valibot';
import { EVENT_KINDS, FORMAT_VERSION, LIMITS, LOOKS, type Adventure } from './adventure.ts';

const textOf = (most: number): v.GenericSchema<string> =>
  v.pipe(v.string('must be text'), v.maxLength(most, `must have at most ${most} characters`));

const wholeNumber = (least: number, most: number): v.GenericSchema<number> => {
  const message = `must be a whole number from ${least} to ${most}`;
  return v.pipe(
    v.number(message),
    v.check((value) => Number.isInteger(value) && value >= least && value <= most, message),
  );
};

const oneOf = <const T extends string>(choices: readonly T[]): v.GenericSchema<T> =>
  v.picklist(choices, `must be one of ${choices.join(', ')}`);

const listOf = <In, Out>(
  item: v.GenericSchema<In, Out>,
  most: number,
  message = 'must be a list',
): v.GenericSchema<In[], Out[]> =>
  v.pipe(v.array(item, message), v.maxLength(most, `must have at most ${most} entries`));

const objectMessage = (issue: v.BaseIssue<unknown>): string =>
  issue.input === undefined ? 'is missing' : 'must be an object, in curly brackets';

/** Lets a bare name stand for an object with only that field. */
const shorthand = (field: string): v.GenericSchema<unknown> =>
  v.pipe(
    v.unknown(),
    v.transform((given) => (typeof given === 'string' ? { [field]: given } : given)),
  );

const name = textOf(LIMITS.name);
const id = v.pipe(name, v.nonEmpty('must not be empty'));
const prose = v.optional(textOf(LIMITS.text), '');
const things = v.optional(listOf(id, LIMITS.things), () => []);

const place = v.object(
  {
    id,
    name: v.optional(name),
    floor: v.optional(wholeNumber(LIMITS.lowestFloor, LIMITS.highestFloor), 0),
    look: v.optional(oneOf(LOOKS), 'room'),
    description: prose,
    connections: v.optional(listOf(id, LIMITS.places)),
    x: v.optional(wholeNumber(0, LIMITS.across)),
    y: v.optional(wholeNumber(0, LIMITS.across)),
    width: v.optional(wholeNumber(1, LIMITS.size)),
    height: v.optional(wholeNumber(1, LIMITS.size)),
    code: v.optional(textOf(LIMITS.code)),
  },
  objectMessage,
);

const castMember = v.object(
  {
    name,
    description: prose,
    likelihood: v.optional(
      v.record(id, wholeNumber(0, LIMITS.likelihood), objectMessage),
      () => ({}),
    ),
  },
  objectMessage,
);
const cast = v.optional(listOf(v.pipe(shorthand('name'), castMember), LIMITS.cast), () => []);

const option = v.object(
  {
    text: prose,
    reply: prose,
    gives: things,
    correct: v.optional(v.boolean('must be true or false')),
  },
  objectMessage,
);

const alternative = listOf(
  id,
  LIMITS.things,
  'must be a list of its own: write [["a", "b"]] to need both, or [["a"], ["b"]] to need either',
);

const event = v.object(
  {
    id,
    kind: v.optional(oneOf(EVENT_KINDS), 'dialog'),
    place: v.optional(name, ''),
    person: v.optional(name, ''),
    text: prose,
    needs: v.optional(listOf(alternative, LIMITS.things), () => []),
    gives: things,
    options: v.optional(listOf(v.pipe(shorthand('text'), option), LIMITS.options), () => []),
    sound: v.optional(textOf(500)),
    ending: v.optional(oneOf(['win', 'lose'])),
  },
  objectMessage,
);

const file = v.object(
  {
    title: v.optional(name, ''),
    places: listOf(v.pipe(shorthand('id'), place), LIMITS.places),
    people: cast,
    items: cast,
    events: listOf(event, LIMITS.events),
  },
  objectMessage,
);

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (error) {
    const message = `The adventure is not valid JSON: ${(error as Error).message}.`;
    throw new ProblemError('adventure/not-json', message, { place: 'adventure' });
  }
}

function refuseRepeats(list: 'places' | 'events', entries: readonly { id: string }[]): void {
  const ids = entries.map((entry) => entry.id);
  const index = ids.findIndex((one, at) => ids.indexOf(one) !== at);
  if (index < 0) return;
  const message = `Two ${list} of the adventure have the id "${ids[index]}". Give each its own.`;
  throw new ProblemError('adventure/repeated-id', message, { place: `${list}[${index}].id` });
}

/** Checks the shape of an adventure, as JSON text or parsed. Its story may still be faulty. */
export function readAdventure(given: unknown): Adventure {
  const json = typeof given === 'string' ? parseJson(given) : given;
  if (v.is(v.object({ version: v.pipe(v.number(), v.gtValue(FORMAT_VERSION)) }), json)) {
    const message =
      'This adventure was made by a newer Playleaf. Ask your admin to update this one.';
    throw new ProblemError('adventure/newer', message, { place: 'version' });
  }
  const result = v.safeParse(file, json, { abortEarly: true });
  if (!result.success) {
    const [issue] = result.issues;
    const path = v.getDotPath(issue)?.replace(/\.(\d+)/g, '[$1]');
    const message = `${path ? `In the adventure, "${path}"` : 'The adventure'} ${issue.message}.`;
    throw new ProblemError('adventure/bad-shape', message, { place: path ?? 'adventure' });
  }
  const { title, places, people, items, events } = result.output;
  refuseRepeats('places', places);
  refuseRepeats('events', events);
  // A file that says nothing of connections has its places in a row.
  const inRow = places.every(({ connections }) => !connections);
  const wholePlaces = places.map((one, index) => ({
    ...one,
    name: one.name ?? one.id,
    connections: one.connections ?? (inRow && index > 0 ? [places[index - 1]!.id] : []),
  }));
  return { version: FORMAT_VERSION, title, places: wholePlaces, people, items, events };
}
