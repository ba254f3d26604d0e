// What each event sounds like, and what of it goes into the records.
import { OFFSETS } from '@playleaf/core/grid';
import type { Happening } from '@playleaf/core/happening';
import type { Sound } from '@playleaf/shell/sound';
import type { Maze } from '../generate/maze.ts';
import type { Turn } from '../rules/rules.ts';
import { tileIndex } from '../rules/sight.ts';

export function playSounds(
  sound: Sound,
  maze: Maze,
  { state, events, lit }: Turn,
  isSilentStep: boolean,
): void {
  const isHunted = state.triggers.some(
    (one, slot) =>
      maze.items[slot]!.kind === 'enemy' &&
      one.status === 'waiting' &&
      lit.has(tileIndex(maze, one)),
  );
  sound.mood(isHunted ? 'combat' : 'explore');
  for (const event of events) {
    if (event.type === 'moved' && !isSilentStep) sound.effect('step', { volume: 0.5 });
    if (event.type === 'bumped') sound.effect('bump', { pan: OFFSETS[event.direction].x * 0.7 });
    if (event.type === 'coin' || event.type === 'bought') sound.effect('coin');
    if (event.type === 'won') sound.effect('pickup');
    if (event.type === 'hurt') sound.effect('hit');
    if (event.type === 'exit-opened') sound.effect('unlock');
    if (event.type === 'sighted')
      sound.effect('person', { pan: Math.sign(state.triggers[event.slot]!.x - state.at.x) * 0.8 });
  }
}

export function happeningsOf(maze: Maze, { state, events }: Turn): Happening[] {
  const progress =
    state.triggers.filter(({ status }) => status !== 'waiting').length / state.triggers.length;
  const standing = {
    position: state.at,
    progress,
    health: state.maxHearts > 0 ? state.hearts / state.maxHearts : undefined,
  };
  return events.flatMap((event): Happening[] => {
    switch (event.type) {
      case 'entered':
        return [{ verb: 'accessed', type: 'area', id: event.room, ...standing }];
      case 'exit-opened':
        return [{ verb: 'unlocked', type: 'area', id: 'exit', ...standing }];
      case 'bought':
        return [{ verb: 'used', type: 'item', id: `skill-${event.skill}`, ...standing }];
      case 'won': {
        const { kind } = maze.items[event.slot]!;
        const id = `${kind}-${event.slot + 1}`;
        return [
          kind === 'enemy'
            ? { verb: 'accessed', type: 'enemy', id, ...standing }
            : { verb: 'unlocked', type: 'item', id, ...standing },
        ];
      }
      default:
        return [];
    }
  });
}
