import type { Effect } from '@playleaf/shell/sound';
import { Panner } from 'tone/build/esm/component/channel/Panner.js';
import type { Context } from 'tone/build/esm/core/context/Context.js';
import { Gain } from 'tone/build/esm/core/context/Gain.js';
import type { ToneAudioNode } from 'tone/build/esm/core/context/ToneAudioNode.js';
import { ToneBufferSource } from 'tone/build/esm/source/buffer/ToneBufferSource.js';
import type { Note } from '../generate/notes.ts';
import { tonicOf, type Key } from '../generate/scales.ts';
import { EFFECTS } from '../synth/effects.ts';
import { gainOf } from '../synth/timbre.ts';
import { VOICES } from '../synth/voices.ts';
import { roomOf, soundOf } from './sounds.ts';

export interface Strike {
  buffer: AudioBuffer;
  time: number;
  gain: number;
  speed?: number;
  pan?: number;
  /** Seconds until it is damped, and how long it then takes to die. Without these it rings out. */
  held?: number;
  release?: number;
}

/** Just short of a click. */
const CUT = 0.05;
const DAMPING = 0.25;
const WET = 0.5;
/** Seats to each side. Sounds share the nearest one, so the number of panners is bounded. */
const SEATS = 8;

/** Instruments in a room. Stopping a band ends all of its sound at once, its echo included. */
export class Band {
  readonly #context: Context;
  readonly #mix: Gain;
  readonly #out: Gain;
  readonly #room?: { send: Gain; echo: ConvolverNode };
  readonly #seats = new Map<number, Panner>();
  readonly #sounding = new Set<ToneBufferSource>();

  constructor(context: Context, output: ToneAudioNode, { dry = false } = {}) {
    this.#context = context;
    this.#out = new Gain({ context }).connect(output);
    this.#mix = new Gain({ context }).connect(this.#out);
    if (dry) return;
    const echo = context.createConvolver();
    echo.buffer = roomOf(context.sampleRate);
    const send = new Gain({ context, gain: WET }).connect(echo);
    this.#mix.connect(send);
    echo.connect(this.#out.input as AudioNode);
    this.#room = { send, echo };
  }

  /** `beat` is the length of a column in seconds. */
  play(note: Note, time: number, beat: number, gain = 1): void {
    const voice = VOICES[note.instrument];
    this.strike({
      ...soundOf(voice, note.midi, this.#context.sampleRate),
      time,
      gain: gain * gainOf(note.velocity),
      pan: voice.pan,
      held: note.length * beat,
      release: voice.release,
    });
  }

  effect(effect: Effect, key: Key, volume = 1, pan = 0): void {
    const { timbre, notes, held } = EFFECTS[effect];
    const sounds = notes.map(([, midi]) =>
      soundOf(timbre, midi + tonicOf(key), this.#context.sampleRate),
    );
    // Read after the sounds are made, as the first use of one takes a moment.
    const start = this.soon;
    notes.forEach(([at, , level], index) => {
      this.strike({
        ...sounds[index]!,
        time: start + at,
        gain: level * volume,
        pan,
        held,
        release: DAMPING,
      });
    });
  }

  /** The earliest time at which a sound is sure to be heard from its start. */
  get soon(): number {
    return this.#context.currentTime + 0.015;
  }

  strike({ buffer, time, gain, speed = 1, pan = 0, held, release = CUT }: Strike): void {
    const source = new ToneBufferSource({
      context: this.#context,
      url: buffer,
      playbackRate: speed,
      fadeOut: release,
      curve: 'exponential',
      onended: () => this.#retire(source),
    });
    this.#sounding.add(source);
    source.connect(this.#seat(pan)).start(time, 0, held ?? buffer.duration / speed, gain);
  }

  /** Silent from `time` on, and gone soon after. */
  stop(time = this.#context.currentTime + CUT): void {
    const from = Math.max(this.#context.currentTime, time - CUT);
    this.#out.gain.setValueAtTime(1, from).linearRampToValueAtTime(0, Math.max(time, from + 0.005));
    this.#context.setTimeout(() => this.#dispose(), time - this.#context.currentTime + CUT);
  }

  #seat(pan: number): Panner {
    const place = Math.round(Math.max(-1, Math.min(1, pan)) * SEATS) / SEATS;
    const seat =
      this.#seats.get(place) ??
      new Panner({ context: this.#context, pan: place }).connect(this.#mix);
    this.#seats.set(place, seat);
    return seat;
  }

  #retire(source: ToneBufferSource): void {
    this.#sounding.delete(source);
    // Tone would wait for an idle moment, which a busy game may never have. An offline context
    // runs its clock before it renders, so there the source is still needed.
    if (!this.#context.isOffline) source.dispose();
  }

  #dispose(): void {
    for (const source of this.#sounding) source.stop();
    for (const node of [...this.#seats.values(), this.#mix, this.#out]) node.dispose();
    this.#room?.send.dispose();
    this.#room?.echo.disconnect();
  }
}
