import { readSettings } from '@playleaf/core/settings';
import { Expedition } from '../rules/expedition.ts';
import { exploreSettings } from '../settings.ts';

export function expeditionWith(values, saved) {
  return new Expedition(
    readSettings(exploreSettings, values),
    'test',
    { health: 0, power: 0 },
    saved,
  );
}
