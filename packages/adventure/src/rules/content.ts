import type { Adventure, CastMember, StoryEvent } from '../format/adventure.ts';
import type { Progress } from './story.ts';

/** One attempt's adventure, where it begins, and the quiz of each slot. It holds the secrets. */
export type Story = { adventure: Adventure; opening: Progress; quizzes: StoryEvent[] };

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

/** The quiz of each slot: one for every quiz to come, then more for those that ask from the bank. */
export function quizSlots(
  { events }: Adventure,
  opening: Progress,
  bankQuestions: number,
): StoryEvent[] {
  const quizzes = events.filter(({ id, kind }) => kind === 'quiz' && !opening.done.includes(id));
  const fromBank = quizzes.filter(({ options }) => options.length === 0);
  const length = fromBank.length > 0 ? Math.max(0, bankQuestions - fromBank.length) : 0;
  return [...quizzes, ...Array.from({ length }, (_, at) => fromBank[at % fromBank.length]!)];
}

const withoutCodes = ({ places }: Adventure): Adventure['places'] =>
  places.map(({ code, ...place }) => place);

export function playContent({ adventure, opening, quizzes }: Story): PlayContent {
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
    quizzes: quizzes.map(({ id, options }) => ({
      event: id,
      fromBank: options.length === 0,
    })),
  };
}

export function makeContent(adventure: Adventure): MakeContent {
  return { adventure: { ...adventure, title: '', places: withoutCodes(adventure), events: [] } };
}
