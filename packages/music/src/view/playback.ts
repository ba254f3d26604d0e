import type { Effect } from '@playleaf/shell/sound';
import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Column, Deck } from '../audio/deck.ts';
import type { Instrument } from '../generate/instruments.ts';
import type { Cell, Part, Passage } from '../generate/matrix.ts';
import { noteAt, notesOf } from '../generate/notes.ts';
import type { Key } from '../generate/scales.ts';
import { gainFor } from '../synth/loudness.ts';

interface Host extends ReactiveControllerHost {
  readonly paused: boolean;
  readonly isConnected: boolean;
  isSoundOn: boolean;
}

/** An empty cell sounds softer than a filled one, so that the two can be told apart by ear. */
const EMPTY_GAIN = 0.35;

/** A view's sound and playhead. Tone is fetched the first time that something has to sound. */
export class Playback implements ReactiveController {
  playing = false;
  playhead?: number;
  muted: readonly Instrument[] = [];
  /** Whether the last try to fetch the player failed. */
  failed = false;

  readonly #host: Host;
  readonly #gains = new WeakMap<Passage, number>();
  #deck?: Deck;
  /** Counts the stops, so that a request which was waiting for Tone can see that it is stale. */
  #stops = 0;

  constructor(host: Host) {
    this.#host = host;
    host.addController(this);
  }

  hostUpdate(): void {
    if (this.#host.paused || !this.#host.isSoundOn) this.hostDisconnected();
  }

  hostDisconnected(): void {
    this.stop();
    this.#deck?.close();
  }

  /** Asking to hear something is asking for sound, so this also switches it on. */
  play(next: () => Column | undefined): void {
    this.stop();
    if (!this.#host.isConnected) return;
    if (!this.#host.isSoundOn) this.#host.isSoundOn = true;
    this.#show(true);
    void this.#withDeck((deck) => deck.play(next));
  }

  stop(): void {
    this.#stops++;
    this.#deck?.stop();
    if (this.playing) this.#show(false);
  }

  effect(effect: Effect, key: Key): void {
    void this.#withDeck((deck) => deck.effect(effect, key));
  }

  audition(passage: Passage, part: Part, cell: Cell, filled: boolean): void {
    const note = noteAt(passage, { ...part, cells: [] }, cell);
    void this.#withDeck((deck) =>
      deck.audition({ ...note, velocity: 104 }, filled ? 1 : EMPTY_GAIN),
    );
  }

  toggleMuted(instrument: Instrument): void {
    const others = this.muted.filter((one) => one !== instrument);
    this.muted = others.length < this.muted.length ? others : [...others, instrument];
    this.#host.requestUpdate();
  }

  /** A passage with nothing in the parts that are switched off. */
  audible(passage: Passage): Passage {
    const parts = passage.parts.map((part) =>
      this.muted.includes(part.instrument) ? { ...part, cells: [] } : part,
    );
    return { ...passage, parts };
  }

  /** One column of a passage, which moves the playhead when it is heard. */
  column(passage: Passage, step: number, heard?: () => void): Column {
    if (!this.#gains.has(passage)) this.#gains.set(passage, gainFor(passage));
    return {
      notes: notesOf(this.audible(passage)).filter((note) => note.step === step),
      seconds: 60 / passage.tempo,
      gain: this.#gains.get(passage)!,
      heard: () => {
        heard?.();
        this.#show(true, step);
      },
    };
  }

  #show(playing: boolean, playhead?: number): void {
    this.playing = playing;
    this.playhead = playhead;
    this.#host.requestUpdate();
  }

  async #withDeck(use: (deck: Deck) => void): Promise<void> {
    if (!this.#host.isSoundOn || !this.#host.isConnected) return;
    const stops = this.#stops;
    // Once loaded, the deck is used at once: Safari starts sound only within the gesture itself.
    if (!this.#deck) {
      const loaded = await import('../audio/deck.ts').catch(() => undefined);
      this.failed = !loaded;
      if (!loaded) return this.#show(false);
      this.#deck ??= new loaded.Deck(() => this.#show(false));
    }
    if (stops === this.#stops) use(this.#deck);
  }
}
