import { ProblemError } from '@playleaf/core/problem';
import type { Task, TaskType } from '@playleaf/core/task';
import { asText } from '@playleaf/questions/model';
import { SOUNDS, type Adventure } from '../format/adventure.ts';
import { readAdventure } from '../format/read.ts';
import { say } from '../problems/say.ts';
import { checkAdventure } from './check.ts';
import { stopsPublishing } from './finding.ts';

export const HAND_IN = 'adventure';
const MAX_CHARACTERS = 100_000;

export type HandInSpec = { minEvents: number };
export type HandInDetail = { events: number; faults: number };

export function handInTask(spec: HandInSpec): Task<HandInSpec> {
  return { id: 'make-an-adventure', type: HAND_IN, difficulty: 3, spec };
}

/** Characters that a database cannot store. Line breaks and tabs stay. */
const UNSTORABLE = /[^\P{Cc}\n\t]|\p{Cs}/gu;

function readHandedIn(sent: unknown): Adventure {
  const json = JSON.stringify(readAdventure(sent), (key, value: unknown) => {
    // A learner's story must not make the teacher's browser fetch anything.
    if (key === 'sound' && typeof value === 'string') return SOUNDS.find((one) => one === value);
    if (key.search(UNSTORABLE) >= 0) return undefined;
    return typeof value === 'string' ? value.replace(UNSTORABLE, ' ') : value;
  });
  if (json.length > MAX_CHARACTERS) {
    const message = say('tooLong');
    throw new ProblemError('adventure/too-long', message, { place: 'response' });
  }
  return readAdventure(json);
}

const prompt = ({ minEvents }: HandInSpec): string =>
  `Make an adventure of at least ${minEvents} events that can be won.`;

/**
 * A learner's own adventure as their work. The stored response is the adventure itself, for the teacher
 * to play and share. The mark says only that it is long enough and that the checker passes it.
 */
export const handInType: TaskType<HandInSpec, HandInSpec, Adventure> = {
  show: (spec) => spec,
  readResponse: (_spec, sent) => readHandedIn(sent),
  mark({ minEvents }, adventure) {
    const events = adventure.events.length;
    const faults = checkAdventure(adventure).filter(stopsPublishing).length;
    const detail: HandInDetail = { events, faults };
    return { credit: faults > 0 ? 0 : Math.min(1, events / minEvents), detail };
  },
  prompt: (spec) => asText(prompt(spec)),
  responseInWords: (_spec, { title }) => [asText(title)],
  solution: () => [],
  interaction: (spec) => ({
    name: 'Make an adventure',
    description: prompt(spec),
    interactionType: 'other',
  }),
  xapiResponse: (_spec, adventure) => JSON.stringify(adventure),
};
