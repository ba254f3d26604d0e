import type { Note } from '../generate/notes.ts';
import { gainOf, synthesise } from './timbre.ts';
import { VOICES } from './voices.ts';

/** Mono sound as base64 of 16-bit little-endian samples. */
export type Recording = { rate: number; samples: string };

const RATE = 12_000;
const FULL_SCALE = 32_767;
const TAIL = 0.25;

/** Plays notes into a recording with no audio hardware, so that a server can do it. */
export function record(notes: readonly Note[], tempo: number, steps: number): Recording {
  const perStep = (60 / tempo) * RATE;
  const mix = new Float32Array(Math.round(steps * perStep + TAIL * RATE));
  for (const note of notes) {
    const voice = VOICES[note.instrument];
    const [start, release] = [Math.round(note.step * perStep), voice.release * RATE];
    const end = note.length * perStep + release;
    const sound = synthesise(voice, note.midi, RATE);
    const gain = gainOf(note.velocity);
    for (let i = 0; i < Math.min(end, sound.length, mix.length - start); i++) {
      mix[start + i]! += sound[i]! * gain * Math.min(1, (end - i) / release) ** 3;
    }
  }
  const bytes = Array.from(mix, (sample) => {
    const value = Math.round(sample * FULL_SCALE);
    return String.fromCharCode(value & 0xff, (value >> 8) & 0xff);
  });
  return { rate: RATE, samples: btoa(bytes.join('')) };
}

export function samplesOf(recording: Recording): Float32Array<ArrayBuffer> {
  const bytes = Uint8Array.from(atob(recording.samples), (letter) => letter.charCodeAt(0));
  const view = new DataView(bytes.buffer);
  return Float32Array.from(
    { length: bytes.length / 2 },
    (_, i) => view.getInt16(i * 2, true) / FULL_SCALE,
  );
}
