import { ProblemError } from '@playleaf/core/problem';
import { Random } from '@playleaf/core/random';
import { readSettings } from '@playleaf/core/settings';
import { FORMAT_VERSION, type Adventure } from '../format/adventure.ts';
import { readAdventure } from '../format/read.ts';
import { say } from '../problems/say.ts';
import { withDoorCodes } from '../rules/door-codes.ts';
import { draftSettings } from '../settings.ts';
import { Casting } from './casting.ts';
import { derive, type Difficulty } from './derive.ts';
import { draftWords } from './draft-words.ts';
import { sampleSchool } from './school.ts';
import { startGraph } from './start-graph.ts';
import { writeLines } from './starter-lines.ts';
import { wire } from './wiring.ts';

export interface AdventureOptions {
  seed?: string | number;
  difficulty?: Difficulty;
  /** The language of the starter lines and of the sample school. */
  lang?: string;
  generator?: number;
  /** An adventure file whose title, places, people and items to use. By default a sample school. */
  adventure?: unknown;
  /** Ids of that adventure's events to keep. They keep their words and items, and are joined up anew. */
  keep?: readonly string[];
  /** Whether drafted quizzes ask about the building, or from the teacher's bank. */
  quizzes?: 'building' | 'bank';
}

/** Drafts a story that can be won, in which every event can happen and every play reaches an ending. */
export function generateAdventure(options: AdventureOptions = {}): Adventure {
  const { seed = '', difficulty, lang, quizzes } = readSettings(draftSettings, options);
  const t = draftWords(lang);
  const from = options.adventure === undefined ? undefined : readAdventure(options.adventure);
  const building = from ?? sampleSchool(t);
  if (building.places.length === 0) {
    const message = say('nowhere');
    throw new ProblemError('adventure/no-places', message, { place: 'places' });
  }
  const random = new Random(`adventure ${seed}`);
  const start = startGraph(from?.events.filter(({ id }) => options.keep?.includes(id)) ?? []);
  const graph = derive(start.graph, difficulty, random);
  const casting = new Casting(building, difficulty, random);
  const scenes = wire({ ...start, graph }, building, casting, random);
  const plot = random.pick([0, 1, 2, 3] as const);
  const prize = t(`prize${plot}`);
  writeLines(scenes, { building, t, random, prize, fromBank: quizzes === 'bank' });
  return {
    version: FORMAT_VERSION,
    title: from?.title || t(`title${plot}`),
    places: withDoorCodes(building.places, random),
    people: building.people,
    items: building.items,
    events: scenes.map(({ event }) => event),
  };
}
