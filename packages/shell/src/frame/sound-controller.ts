import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { openSoundtrack, type Effect, type Mood, type Sound, type Soundtrack } from '../sound.ts';

/** Keeps a soundtrack open while sound is on and the game is in the page. */
export class SoundController implements ReactiveController, Sound {
  #mood?: Mood;
  /** A game that makes its own sound never asks, and gets no soundtrack. */
  #isWanted = false;
  #track?: Soundtrack;
  #opening?: Promise<void>;

  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    private readonly isOn: () => boolean,
    private readonly seed: () => string,
  ) {
    host.addController(this);
  }

  mood(mood: Mood | undefined): void {
    if (mood === this.#mood) return;
    this.#mood = mood;
    this.#track?.mood(mood);
    this.#want();
  }

  effect(effect: Effect, options?: { pan?: number; volume?: number }): void {
    this.#track?.effect(effect, options);
    this.#want();
  }

  duck(lowered: boolean): void {
    this.#track?.duck(lowered);
    // Speech lowers all of the page's music, also what a game plays by itself.
    if (lowered) this.#want();
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostUpdated(): void {
    if (this.#isWanted && this.isOn() && this.host.isConnected) this.#open();
    else this.#close();
  }

  hostDisconnected(): void {
    this.#close();
  }

  #want(): void {
    if (!this.#isWanted) this.host.requestUpdate();
    this.#isWanted = true;
  }

  #open(): void {
    if (this.#opening) return;
    const opening = openSoundtrack(this.seed()).then(
      (track) => {
        if (this.#opening !== opening) return track?.close();
        this.#track = track;
        track?.mood(this.#mood);
      },
      (error: unknown) => console.warn('Playleaf plays on without sound.', error),
    );
    this.#opening = opening;
  }

  #close(): void {
    this.#track?.close();
    this.#track = this.#opening = undefined;
  }
}
