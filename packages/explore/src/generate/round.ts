import type { ExploreSettings } from '../settings.ts';
import { diskCapacity, diskCount, mapSize } from './capacity.ts';
import { generateCaves } from './caves.ts';
import type { Level } from './level.ts';
import { generateRooms } from './rooms.ts';

const MOST_UNASKED = 8;

/** How many disks hold a lesson of so many sections. No disk is ever empty. */
export function disksFor(settings: ExploreSettings, sections: number): number {
  const size = mapSize(settings);
  const wanted = settings.disks ?? Math.min(MOST_UNASKED, diskCapacity(size));
  return Math.min(sections, diskCount(wanted, size));
}

/** The map of one round of an attempt. The first is the one that the seed gives anywhere. */
export function generateRound(settings: ExploreSettings, seed: string, round: number): Level {
  const generate = settings.terrain === 'rooms' ? generateRooms : generateCaves;
  return generate({ ...settings, seed: round === 0 ? seed : `${seed}/map ${round + 1}` });
}
