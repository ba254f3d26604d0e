import { asIssue, fromIssue, rule } from '@playleaf/core/issues';
import { ProblemError } from '@playleaf/core/problem';
import * as v from 'valibot';
import { say } from '../problems/say.ts';
import { EVENT_KINDS, FORMAT_VERSION, LIMITS, LOOKS, type Adventure } from './adventure.ts';

const textOf = (most: number): v.GenericSchema<string> =>
  v.pipe(v.string(rule('text')), v.maxLength(most, rule('characters', { most: String(most) })));

const wholeNumber = (least: number, most: number): v.GenericSchema<number> => {
  const message = rule('whole', { min: String(least), max: String(most) });
  return v.pipe(
    v.number(message),
    v.check((value) => Number.isInteger(value) && value >= least && value <= most, message),
  );
};

const oneOf = <const T extends string>(choices: readonly T[]): v.GenericSchema<T> =>
  v.picklist(choices, rule('oneOf', { choices: choices.join(', ') }));

const listOf = <In, Out>(
  item: v.GenericSchema<In, Out>,
  most: number,
  message = rule('list'),
): v.GenericSchema<In[], Out[]> =>
  v.pipe(v.array(item, message), v.maxLength(most, rule('entries', { most: String(most) })));

const objectMessage = (issue: v.BaseIssue<unknown>): string =>
  issue.input === undefined ? rule('missing') : rule('bracedObject');

/** Lets a bare name stand for an object with only that field. */
const shorthand = (field: string): v.GenericSchema<unknown> =>
  v.pipe(
    v.unknown(),
    v.transform((given) => (typeof given === 'string' ? { [field]: given } : given)),
  );

const name = textOf(LIMITS.name);
const id = v.pipe(name, v.nonEmpty(rule('filled')));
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
    correct: v.optional(v.boolean(rule('boolean'))),
  },
  objectMessage,
);

const alternative = listOf(id, LIMITS.things, asIssue(say('alternative')));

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
    const message = say('notJson', { detail: (error as Error).message });
    throw new ProblemError('adventure/not-json', message, { place: 'adventure' });
  }
}

function refuseRepeats(list: 'places' | 'events', entries: readonly { id: string }[]): void {
  const ids = entries.map((entry) => entry.id);
  const index = ids.findIndex((one, at) => ids.indexOf(one) !== at);
  if (index < 0) return;
  const message = say(`sameId.${list}`, { id: ids[index]! });
  throw new ProblemError('adventure/repeated-id', message, { place: `${list}[${index}].id` });
}

/** Checks the shape of an adventure, as JSON text or parsed. Its story may still be faulty. */
export function readAdventure(given: unknown): Adventure {
  const json = typeof given === 'string' ? parseJson(given) : given;
  if (v.is(v.object({ version: v.pipe(v.number(), v.gtValue(FORMAT_VERSION)) }), json)) {
    const message = say('newer');
    throw new ProblemError('adventure/newer', message, { place: 'version' });
  }
  const result = v.safeParse(file, json, { abortEarly: true });
  if (!result.success) {
    const [issue] = result.issues;
    const path = v.getDotPath(issue)?.replace(/\.(\d+)/g, '[$1]');
    const fault = fromIssue(issue.message);
    const message = path ? say('badField', { path, fault }) : say('badAdventure', { fault });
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
