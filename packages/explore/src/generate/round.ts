import type { ExploreSettings } from '../settings.ts';
import { diskCapacity, diskCount, mapSize } from './capacity.ts';
import { generateCaves } from './caves.ts';
import type { Level } from './level.ts';
import { generateRooms } from './rooms.ts';

const MOST_UNASKED = 8;
const WITHOUT_LESSON = 4;

/** How many disks hold a lesson of so many sections. No disk is empty, unless all are. */
export function disksFor(settings: ExploreSettings, sections: number): number {
  const size = mapSize(settings);
  const wanted =
    settings.disks ?? Math.min(sections ? MOST_UNASKED : WITHOUT_LESSON, diskCapacity(size));
  return Math.min(sections || Infinity, diskCount(wanted, size));
}

/** The map of one round of an attempt. The first is the one that the seed gives anywhere. */
export function generateRound(settings: ExploreSettings, seed: string, round: number): Level {
  const generate = settings.terrain === 'rooms' ? generateRooms : generateCaves;
  return generate({ ...settings, seed: round === 0 ? seed : `${seed}/map ${round + 1}` });
}
