import { commonSettings } from '@playleaf/core/common-settings';
import { choice, data, integer, text, toggle, type SettingsOf } from '@playleaf/core/settings';

// Nothing moves until the player does, and each place has its own look.
const { pace, theme, ...common } = commonSettings;

const PLAYING = { mode: ['play'] };

export const adventureSettings = {
  ...common,
  count: {
    ...common.count,
    help: 'How many questions come from the bank. The quizzes without options share them, and each asks at least one.',
    when: PLAYING,
  },
  difficulty: {
    ...common.difficulty,
    help: 'The size of the story that is drafted when there is no adventure file.',
    when: PLAYING,
  },
  mode: choice({
    label: 'Task',
    help: 'Whether learners play an adventure, or make one and hand it in.',
    choices: ['play', 'make'],
    default: 'play',
    primary: true,
  }),
  adventure: data({
    label: 'Adventure',
    help: 'The address of an adventure file. Unset, a story is drafted in a sample school. Learners who make their own get its places, people and items.',
    byUrl: true,
    secret: true,
    primary: true,
  }),
  arrival: choice({
    label: 'Arrival',
    help: "Whether players walk on screen, or go to the real room and give its door's code.",
    choices: ['walk', 'codes'],
    default: 'walk',
    primary: true,
    when: PLAYING,
  }),
  hints: toggle({
    label: 'Show leads',
    help: 'Whether players are told who is waiting for them, and where.',
    default: true,
    when: PLAYING,
  }),
  startAt: text({
    label: 'Start at event',
    help: 'The id of an event to start from, for trying a story out. Faults then do not stop play.',
    default: undefined,
    when: PLAYING,
  }),
  minEvents: integer({
    label: 'Fewest events',
    help: 'How many events a handed-in adventure must have.',
    min: 1,
    max: 50,
    default: 5,
    when: { mode: ['make'] },
  }),
};

export type AdventureSettings = SettingsOf<typeof adventureSettings>;

/** What shapes a drafted story. */
export const draftSettings = {
  seed: common.seed,
  generator: common.generator,
  difficulty: { ...common.difficulty, help: 'Up to 10, 15 or 20 events, ever farther apart.' },
  lang: { ...common.lang, help: 'The language of the starter lines: en, de or es.' },
  quizzes: choice({
    label: 'Quizzes',
    help: "Whether quizzes ask about the building, or from the teacher's question bank.",
    choices: ['building', 'bank'],
    default: 'building',
  }),
};
