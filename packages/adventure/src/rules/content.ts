import type { Adventure, CastMember, StoryEvent } from '../format/adventure.ts';
import type { Progress } from './story.ts';

/** What the browser knows of an adventure that it plays. */
export type PlayContent = {
  /** Without door codes, and without the options of quizzes, which the referee deals. */
  adventure: Adventure;
  opening: Progress;
  /** The quiz in each slot. */
  quizzes: { event: string; fromBank: boolean }[];
};

/** What a learner who makes an adventure starts from: a building with no story. */
export type MakeContent = { adventure: Adventure };

export function quizzesAfter(adventure: Adventure, opening: Progress): StoryEvent[] {
  return adventure.events.filter(({ id, kind }) => kind === 'quiz' && !opening.done.includes(id));
}

const withoutCodes = ({ places }: Adventure): Adventure['places'] =>
  places.map(({ code, ...place }) => place);

export function playContent(adventure: Adventure, opening: Progress): PlayContent {
  const named = (members: CastMember[]): CastMember[] =>
    members.map((member) => ({ ...member, likelihood: {} }));
  return {
    adventure: {
      ...adventure,
      places: withoutCodes(adventure),
      people: named(adventure.people),
      items: named(adventure.items),
      events: adventure.events.map((event) =>
        event.kind === 'choice' ? event : { ...event, options: [] },
      ),
    },
    opening,
    quizzes: quizzesAfter(adventure, opening).map(({ id, options }) => ({
      event: id,
      fromBank: options.length === 0,
    })),
  };
}

export function makeContent(adventure: Adventure): MakeContent {
  return { adventure: { ...adventure, title: '', places: withoutCodes(adventure), events: [] } };
}
