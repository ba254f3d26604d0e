import { Random } from '@playleaf/core/random';
import { synthesise, type Timbre } from '../synth/timbre.ts';

/** A timbre is synthesised once for every so many semitones, and sped up or slowed in between. */
const SPACING = 4;
const ROOM_SECONDS = 1.1;

const cache = new Map<Timbre, Map<string, AudioBuffer>>();
const rooms = new Map<number, AudioBuffer>();

export function bufferOf(rate: number, ...channels: Float32Array<ArrayBuffer>[]): AudioBuffer {
  const length = channels[0]!.length;
  const buffer = new AudioBuffer({ sampleRate: rate, length, numberOfChannels: channels.length });
  channels.forEach((samples, channel) => buffer.copyToChannel(samples, channel));
  return buffer;
}

export function soundOf(
  timbre: Timbre,
  midi: number,
  rate: number,
): { buffer: AudioBuffer; speed: number } {
  const root = Math.round(midi / SPACING) * SPACING;
  const name = `${root} ${rate}`;
  const buffers = cache.get(timbre) ?? new Map<string, AudioBuffer>();
  const buffer = buffers.get(name) ?? bufferOf(rate, synthesise(timbre, root, rate));
  cache.set(timbre, buffers.set(name, buffer));
  return { buffer, speed: 2 ** ((midi - root) / 12) };
}

/** The echo of a small hall: noise that dies away, and grows duller as it does. */
export function roomOf(rate: number): AudioBuffer {
  const length = Math.round(ROOM_SECONDS * rate);
  const side = (name: string): Float32Array<ArrayBuffer> => {
    const random = new Random(name);
    const samples = new Float32Array(length);
    for (let i = Math.round(0.015 * rate), dull = 0; i < length; i++) {
      const left = 1 - i / length;
      dull += (random.next() * 2 - 1 - dull) * (0.1 + 0.5 * left);
      samples[i] = dull * left * left * left;
    }
    return samples;
  };
  if (!rooms.has(rate)) rooms.set(rate, bufferOf(rate, side('left'), side('right')));
  return rooms.get(rate)!;
}
