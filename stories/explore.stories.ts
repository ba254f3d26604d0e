import { exploreSettings } from '@playleaf/explore/settings';
import { fromDemo, gameMeta } from './parts/game.ts';

export default {
  ...gameMeta(
    'explore',
    exploreSettings,
    'A generated world in which disks reveal a lesson, piece by piece.',
  ),
  title: 'Games/Explore',
};

export const Caves = fromDemo('Volcano valley');
export const CavesAtNight = fromDemo('Volcano valley', { time: 'night', theme: 'dungeon' });
export const Rooms = fromDemo('Silent station');
export const Calm = fromDemo('Silent station', { theme: 'dungeon', combat: false, pace: 'turns' });
