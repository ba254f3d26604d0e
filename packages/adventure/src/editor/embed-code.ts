import type { Json } from '@playleaf/core/json';
import { embedCode } from '@playleaf/shell/embed/code';
import type { Adventure } from '../format/adventure.ts';
import { writeAdventure } from '../format/write.ts';

export type Arrival = 'walk' | 'codes';

/** In the form that an LMS's editor leaves alone. */
export function adventureCode(
  adventure: Adventure,
  { arrival, script, questions }: { arrival: Arrival; script: string; questions: string },
): Promise<string> {
  const settings = { adventure: JSON.parse(writeAdventure(adventure)) as Json, arrival };
  const addresses = questions ? { questions } : undefined;
  return embedCode({ game: 'adventure', settings, addresses }, 'moodle', script);
}
