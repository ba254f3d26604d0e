// How what occurs in the game is heard and recorded.
import type { Happening } from '@playleaf/core/happening';
import type { Effect, Sound } from '@playleaf/shell/sound';
import type { Expedition } from '../rules/expedition.ts';
import type { Occurrence } from '../rules/state.ts';

const EFFECTS: Partial<Record<Occurrence['type'], Effect>> = {
  stepped: 'step',
  bumped: 'bump',
  'exit-shut': 'bump',
  disk: 'pickup',
  chest: 'coin',
  noticed: 'person',
  pulsed: 'shoot',
  'no-target': 'shoot',
  'switched-off': 'unlock',
  rescued: 'lose',
  finished: 'door',
};

/** A robot's sounds come from its side. */
export function playSound(sound: Sound, { state }: Expedition, occurrence: Occurrence): void {
  const struck = occurrence.type === 'struck' && (occurrence.hit ? 'hit' : 'bump');
  const effect = struck || EFFECTS[occurrence.type];
  const across = 'robot' in occurrence ? occurrence.robot.x - state.hero.x : 0;
  const volume = occurrence.type === 'no-target' ? 0.3 : 1;
  if (effect) sound.effect(effect, { pan: Math.max(-1, Math.min(1, across / 5)), volume });
}

/** Names a thing within the activity, so that those of a later map are told apart. */
export function nameOnMap({ state }: Expedition, name?: string): string {
  return `map-${state.round + 1}${name ? `-${name}` : ''}`;
}

export function happeningsOf(expedition: Expedition, occurrence: Occurrence): Happening[] {
  const { world, state } = expedition;
  const where = { position: state.hero, health: Math.min(1, state.hearts / world.hearts) };
  const named = (name: string): string => nameOnMap(expedition, name);
  switch (occurrence.type) {
    case 'disk': {
      const progress = occurrence.found / world.disks.length;
      return [
        { verb: 'unlocked', type: 'item', id: `disk-${occurrence.found}`, ...where },
        { verb: 'progressed', type: 'level', id: nameOnMap(expedition), progress },
      ];
    }
    case 'chest':
      return [{ verb: 'unlocked', type: 'item', id: named(`chest-${occurrence.id}`), ...where }];
    case 'switched-off':
      return [
        { verb: 'unlocked', type: 'enemy', id: named(`guard-${occurrence.robot.id}`), ...where },
      ];
    case 'finished':
      return [{ verb: 'accessed', type: 'area', id: 'gate', ...where }];
    default:
      return [];
  }
}
