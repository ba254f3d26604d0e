import { ProblemError } from '@playleaf/core/problem';
import { say } from '../problems/say.ts';
import { MAX_DISKS, type ExploreSettings } from '../settings.ts';

const USUAL_DISKS = 5;
const TILES_FOR_A_DISK = 40;

type Size = { width: number; height: number } | { rooms: number };

export function mapSize({ terrain, rooms, width, height }: ExploreSettings): Size {
  return terrain === 'rooms' ? { rooms } : { width, height };
}

/** The most disks that a map holds, each in a zone or a room of its own. */
export function diskCapacity(size: Size): number {
  const most = 'rooms' in size ? size.rooms - 1 : (size.width * size.height) / TILES_FOR_A_DISK;
  return Math.min(MAX_DISKS, Math.floor(most));
}

/** How many disks to place. Throws if more were asked for than fit. */
export function diskCount(wanted: number | undefined, size: Size): number {
  const most = diskCapacity(size);
  if (wanted === undefined) return Math.min(USUAL_DISKS, most);
  if (wanted <= most) return wanted;
  const message =
    'rooms' in size
      ? say('disksInRooms', { most, rooms: size.rooms })
      : say('disksInCaves', { most, width: size.width, height: size.height });
  throw new ProblemError('explore/too-many-disks', message, { place: 'disks' });
}
