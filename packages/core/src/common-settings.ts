import { choice, decimal, integer, text, toggle, type SettingsOf } from './settings.ts';

export const THEMES = ['dungeon', 'space', 'forest'] as const;
export type Theme = (typeof THEMES)[number];

/** The settings of every game. A game's schema spreads these and may replace one. */
export const commonSettings = {
  heading: text({ label: 'Name', help: "The activity's name.", default: undefined, primary: true }),
  count: integer({
    label: 'Questions',
    help: 'How many questions are dealt. Unset, all of them up to 20.',
    min: 1,
    max: 200,
    default: undefined,
    primary: true,
  }),
  difficulty: choice({
    label: 'Game difficulty',
    help: 'How hard the game is, not the questions.',
    choices: ['easy', 'medium', 'hard'],
    default: 'medium',
    primary: true,
  }),
  theme: choice({
    label: 'Theme',
    help: 'The look of the game.',
    choices: THEMES,
    default: 'dungeon',
    primary: true,
  }),
  passMark: decimal({
    label: 'Pass mark',
    help: 'The share of the points that passes, such as 0.6 or 60%.',
    min: 0,
    max: 1,
    default: 0.6,
  }),
  adaptive: toggle({
    label: 'Adaptive',
    help: "Whether the next question follows the learner's level.",
    default: false,
  }),
  reveal: choice({
    label: 'Show right answers',
    help: 'When right answers and feedback show. Unset, at once in practice and after the last attempt in graded play.',
    choices: ['now', 'after-last-attempt', 'after-close'],
    default: undefined,
  }),
  pace: choice({
    label: 'Pace',
    help: 'With turns, nothing moves until the player does.',
    choices: ['live', 'turns'],
    default: 'live',
  }),
  sound: toggle({ label: 'Sound', help: 'Music and effects at the start.', default: false }),
  lang: text({
    label: 'Language',
    help: "Such as en, de or es. Unset, the page's or the launch's.",
    maxLength: 35,
    default: undefined,
  }),
  seed: text({
    label: 'Seed',
    help: 'The same text gives the same level. Unset, every play differs.',
    default: undefined,
  }),
  generator: integer({
    label: 'Generator version',
    help: 'A seed keeps its level for as long as this stays the same.',
    min: 1,
    max: 1,
    default: 1,
  }),
};

export type CommonSettings = SettingsOf<typeof commonSettings>;
