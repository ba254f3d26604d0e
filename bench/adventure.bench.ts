import { generateAdventure } from '@playleaf/adventure/generate/adventure';
import { checkAdventure } from '@playleaf/adventure/rules/check';
import { medianMs, ms, type Row } from './measure.ts';

export function measure(): Row[] {
  const draft = (seed: number): ReturnType<typeof generateAdventure> =>
    generateAdventure({ seed, difficulty: 'hard' });
  const stories = Array.from({ length: 20 }, (_, seed) => draft(seed));
  const check = (run: number): unknown => checkAdventure(stories[run % stories.length]!);
  return [
    { measure: 'Draft a hard adventure', result: ms(medianMs(300, draft)) },
    { measure: 'Check a hard adventure', result: ms(medianMs(300, check)) },
  ];
}
