import { mazeSettings } from '@playleaf/maze/settings';
import { fromDemo, gameMeta } from './parts/game.ts';

export default {
  ...gameMeta(
    'maze',
    mazeSettings,
    'A dungeon quiz crawl. Every key, chest and monster asks a question.',
  ),
  title: 'Games/Maze',
};

export const Dungeon = fromDemo('The cell maze');
export const Space = fromDemo('The cell maze', {
  heading: 'Forces',
  theme: 'space',
  bank: 'forces.csv',
});
export const Forest = fromDemo('The cell maze', {
  heading: 'Algebra',
  theme: 'forest',
  bank: 'algebra.xml',
});
export const Calm = fromDemo('The cell maze', { pace: 'turns', hearts: 0, difficulty: 'easy' });
