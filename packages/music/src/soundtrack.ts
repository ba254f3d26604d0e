import type { Soundtrack } from '@playleaf/shell/sound';
import { pageAudio } from './audio/page-audio.ts';
import { Score } from './audio/score.ts';

/** Music and effects for one game. Importing this module is what loads Tone. */
export function createSoundtrack(seed: string): Soundtrack {
  return new Score(pageAudio(), seed);
}
