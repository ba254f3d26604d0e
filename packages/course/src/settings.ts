import { commonSettings } from '@playleaf/core/common-settings';
import { data, toggle, type SettingsOf } from '@playleaf/core/settings';

const { heading, theme, passMark, reveal, pace, sound, lang, seed } = commonSettings;

export const courseSettings = {
  heading,
  course: data({
    label: 'Course',
    help: 'The address of a course file. Unset, each category of the questions becomes a skill.',
    byUrl: true,
    secret: true,
    primary: true,
  }),
  theme: {
    ...theme,
    help: 'The look of the map, and of games that set none.',
    default: 'forest',
  } as typeof theme,
  leaderboard: toggle({
    label: 'Leaderboard',
    help: 'Ranks the class by experience, under generated nicknames.',
    default: false,
    primary: true,
  }),
  prerequisites: toggle({
    label: 'Prerequisites',
    help: 'Off opens every game from the start, for revision or for trying a course out.',
    default: true,
  }),
  passMark: {
    ...passMark,
    help: 'The share that passes the course, and each game that sets none, such as 0.6 or 60%.',
  },
  reveal,
  pace,
  sound,
  lang,
  seed,
};

export type CourseSettings = SettingsOf<typeof courseSettings>;
