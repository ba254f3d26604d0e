// Tone's own index starts an audio context and a blob worker on import, which a strict CSP refuses.
import { Limiter } from 'tone/build/esm/component/dynamics/Limiter.js';
import type { Context } from 'tone/build/esm/core/context/Context.js';
import { Gain } from 'tone/build/esm/core/context/Gain.js';

/** Something that makes sound, and can be told to stop because another has begun. */
export interface Performer {
  silence(): void;
}

const DUCKED = 0.22;

/** Where performers play, one at a time. */
export class Venue {
  readonly context: Context;
  /** For sounds that answer the player, which must be heard over speech. */
  readonly output: Limiter;
  /** For music, which gives way to speech. */
  readonly music: Gain;

  protected performer?: Performer;
  readonly #speakers = new Set<Performer>();

  constructor(context: Context) {
    this.context = context;
    this.output = new Limiter({ context, threshold: -3 }).connect(context.rawContext.destination);
    this.music = new Gain({ context }).connect(this.output);
  }

  /** False while nothing can be heard. Sounds asked for then would pile up and come all at once. */
  get awake(): boolean {
    return !document.hidden;
  }

  claim(performer: Performer): void {
    const previous = this.performer;
    this.performer = performer;
    if (previous !== performer) previous?.silence();
  }

  release(performer: Performer): void {
    if (this.performer === performer) this.performer = undefined;
    this.duck(performer, false);
  }

  /** The music stays low for as long as any game in the page is speaking. */
  duck(speaker: Performer, speaks: boolean): void {
    if (speaks === this.#speakers.has(speaker)) return;
    if (speaks) this.#speakers.add(speaker);
    else this.#speakers.delete(speaker);
    if (this.#speakers.size > 0) this.music.gain.rampTo(DUCKED, 0.12);
    else this.music.gain.rampTo(1, 0.6);
  }
}
