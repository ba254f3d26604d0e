import { adventureSettings } from '@playleaf/adventure/settings';
import { fromDemo, gameMeta } from './parts/game.ts';

export default {
  ...gameMeta(
    'adventure',
    adventureSettings,
    'A scavenger hunt through a building, played by sight or by ear.',
  ),
  title: 'Games/Adventure',
};

export const Written = fromDemo('The silent bell');
export const Drafted = fromDemo('A new hunt every time');
export const OnSite = fromDemo('The silent bell', { arrival: 'codes' });
export const HandIn = fromDemo('Make an adventure');
