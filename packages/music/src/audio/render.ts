import { OfflineContext } from 'tone/build/esm/core/context/OfflineContext.js';
import type { Passage } from '../generate/matrix.ts';
import { musicOf } from '../generate/music.ts';
import type { Note } from '../generate/notes.ts';
import { gainFor } from '../synth/loudness.ts';
import { Band } from './band.ts';
import { pageAudio } from './page-audio.ts';
import { Venue } from './venue.ts';

/** Seconds for the last notes and their echo to die away. */
const TAIL = 1.5;
/** An offline context works on each of its notes for its whole length, so each gets only so many. */
const NOTES_PER_TAKE = 80;

/** Plays passages of one tempo and size into memory, faster than they would sound. */
export async function render(passages: readonly Passage[], rate = 44_100): Promise<AudioBuffer> {
  // Tone looks up its default context even when given another, and would otherwise start a second.
  pageAudio();
  const { notes, tempo, length } = musicOf(passages);
  const beat = 60 / tempo;
  const gains = passages.map(gainFor);
  const frames = Math.round((length * beat + TAIL) * rate);
  const sound = new AudioBuffer({ numberOfChannels: 2, sampleRate: rate, length: frames });

  const addTake = async (take: readonly Note[]): Promise<void> => {
    const first = take[0]!.step;
    const end = Math.max(...take.map((note) => note.step + note.length));
    const context = new OfflineContext(2, (end - first) * beat + TAIL, rate);
    const band = new Band(context, new Venue(context).output);
    for (const note of take) {
      const gain = gains[Math.floor(note.step / passages[0]!.steps)];
      band.play(note, (note.step - first) * beat, beat, gain);
    }
    const played = await context.render(false);
    for (const channel of [0, 1]) {
      const from = played.getChannelData(channel);
      const to = sound.getChannelData(channel).subarray(Math.round(first * beat * rate));
      for (let i = 0; i < Math.min(from.length, to.length); i++) to[i]! += from[i]!;
    }
  };
  for (let at = 0; at < notes.length; at += NOTES_PER_TAKE) {
    await addTake(notes.slice(at, at + NOTES_PER_TAKE));
  }
  return sound;
}
