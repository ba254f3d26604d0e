import { OfflineContext } from 'tone/build/esm/core/context/OfflineContext.js';
import type { Passage } from '../generate/matrix.ts';
import { notesOf } from '../generate/notes.ts';
import { gainFor } from '../synth/loudness.ts';
import { Band } from './band.ts';
import { pageAudio } from './page-audio.ts';
import { Venue } from './venue.ts';

/** Seconds for the last notes and their echo to die away. */
const TAIL = 1.5;

/** Plays passages into memory, faster than they would sound. */
export async function render(passages: readonly Passage[], rate = 44_100): Promise<AudioBuffer> {
  // Tone looks up its default context even when given another, and would otherwise start a second.
  pageAudio();
  const seconds = passages.reduce((sum, { steps, tempo }) => sum + (steps * 60) / tempo, 0);
  const context = new OfflineContext(2, seconds + TAIL, rate);
  const band = new Band(context, new Venue(context).output);
  let start = 0;
  for (const passage of passages) {
    const [beat, gain] = [60 / passage.tempo, gainFor(passage)];
    for (const note of notesOf(passage)) band.play(note, start + note.step * beat, beat, gain);
    start += passage.steps * beat;
  }
  return (await context.render(false)).get()!;
}
