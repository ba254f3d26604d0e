import type { Note } from '../generate/notes.ts';
import { samplesOf, type Recording } from '../synth/recording.ts';
import { Band } from './band.ts';
import { startMetronome } from './metronome.ts';
import { pageAudio, type Performer } from './page-audio.ts';
import { bufferOf } from './sounds.ts';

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

/** Plays what the grid shows. */
export class Deck implements Performer {
  readonly #venue = pageAudio();
  readonly #onStop: () => void;
  #band?: Band;
  #stopBeats?: () => void;

  /** `onStop` hears of every end of play: by request, by running out, or for another game. */
  constructor(onStop: () => void) {
    this.#onStop = onStop;
  }

  /** Asks `next` for each column shortly before it is due, until it has none. */
  play(next: () => Column | undefined): void {
    this.silence();
    const { context } = this.#venue;
    const band = this.#claim();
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
    const band = this.#claim();
    if (!this.#venue.awake) return;
    band.play(
      { ...note, length: 1 },
      this.#venue.context.currentTime + 0.01,
      AUDITION_SECONDS,
      gain,
    );
  }

  silence(): void {
    this.#band?.stop();
    this.#band = undefined;
    this.#end();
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

  #claim(): Band {
    this.#venue.claim(this);
    return (this.#band ??= new Band(this.#venue.context, this.#venue.output));
  }
}
