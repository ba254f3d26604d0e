import { courseSettings } from '@playleaf/course/settings';
import { fromDemo, gameMeta } from './parts/game.ts';

export default {
  ...gameMeta(
    'course',
    courseSettings,
    'Games joined into a subject by a skill tree, with an avatar and a shop.',
  ),
  title: 'Games/Course',
};

export const FirstStepsInPython = fromDemo('First steps in Python');
export const InSpace = fromDemo('First steps in Python', { theme: 'space' });
export const FromABank = { args: { bank: 'cells.gift', theme: 'dungeon' } };
