import type { Effect } from '@playleaf/shell/sound';
import type { Note } from '../generate/notes.ts';
import type { Key } from '../generate/scales.ts';
import { samplesOf, type Recording } from '../synth/recording.ts';
import { Band } from './band.ts';
import { startMetronome } from './metronome.ts';
import { pageAudio } from './page-audio.ts';
import { bufferOf } from './sounds.ts';
import type { Performer } from './venue.ts';

/** What sounds on one beat. */
export interface Column {
  notes: readonly Note[];
  recording?: Recording;
  seconds: number;
  gain: number;
  /** Called when the column reaches the ear. */
  heard(): void;
}

const AUDITION_SECONDS = 0.3;
const EFFECT_VOLUME = 0.7;

/** Plays what the grid shows. */
export class Deck implements Performer {
  readonly #venue = pageAudio();
  readonly #onStop: () => void;
  #band?: Band;
  /** For what answers a key or a tap. */
  #soloist?: Band;
  #stopBeats?: () => void;

  /** `onStop` hears of every end of play: by request, by running out, or for another game. */
  constructor(onStop: () => void) {
    this.#onStop = onStop;
  }

  /** Asks `next` for each column shortly before it is due, until it has none. */
  play(next: () => Column | undefined): void {
    this.stop();
    this.#venue.claim(this);
    const { context, music } = this.#venue;
    const band = (this.#band = new Band(context, music));
    const at = (time: number, action: () => void): void => {
      context.setTimeout(() => this.#band === band && action(), time - context.currentTime);
    };
    this.#stopBeats = startMetronome(context, (time) => {
      const column = next();
      if (!column) {
        at(time, () => this.#end());
        return undefined;
      }
      const { notes, recording, seconds, gain } = column;
      for (const note of notes) band.play(note, time, seconds, gain);
      if (recording) {
        band.strike({ buffer: bufferOf(recording.rate, samplesOf(recording)), time, gain });
      }
      at(time, () => column.heard());
      return seconds;
    });
  }

  audition(note: Note, gain: number): void {
    const band = this.#solo();
    band?.play({ ...note, length: 1 }, band.soon, AUDITION_SECONDS, gain);
  }

  effect(effect: Effect, key: Key): void {
    this.#solo()?.effect(effect, key, EFFECT_VOLUME);
  }

  stop(): void {
    this.#band?.stop();
    this.#band = undefined;
    this.#end();
  }

  silence(): void {
    this.stop();
    this.#soloist?.stop();
    this.#soloist = undefined;
  }

  close(): void {
    this.silence();
    this.#venue.release(this);
  }

  #end(): void {
    if (!this.#stopBeats) return;
    this.#stopBeats();
    this.#stopBeats = undefined;
    this.#onStop();
  }

  #solo(): Band | undefined {
    this.#venue.claim(this);
    const { awake, context, output } = this.#venue;
    return awake ? (this.#soloist ??= new Band(context, output, { dry: true })) : undefined;
  }
}
