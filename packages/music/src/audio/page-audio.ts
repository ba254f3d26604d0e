// Tone's own index starts an audio context and a blob worker on import, which a strict CSP refuses.
import { Limiter } from 'tone/build/esm/component/dynamics/Limiter.js';
import { Context } from 'tone/build/esm/core/context/Context.js';
import { setContext } from 'tone/build/esm/core/context/GlobalContext.js';
import type { ToneAudioNode } from 'tone/build/esm/core/context/ToneAudioNode.js';

/** Something that makes sound, and can be told to stop because another has begun. */
export interface Performer {
  silence(): void;
}

/** Where performers play, one at a time. */
export interface Venue {
  readonly context: Context;
  readonly output: ToneAudioNode;
  /** False while nothing can be heard. Sounds asked for then would pile up and come all at once. */
  readonly awake: boolean;
  claim(performer: Performer): void;
  release(performer: Performer): void;
}

const GESTURES = ['pointerup', 'touchend', 'keydown'];
const TICK = 0.03;
/** Long enough for a sound to fade before the context is put to sleep. */
const FADE_MS = 120;

export function limitedOutput(context: Context): ToneAudioNode {
  const limiter = new Limiter({ context, threshold: -3 });
  limiter.connect(context.rawContext.destination);
  return limiter;
}

/** The page's one audio context. It runs only while somebody performs and the page is visible. */
class PageAudio implements Venue {
  readonly context = new Context({ clockSource: 'offline', lookAhead: 0, updateInterval: TICK });
  readonly output: ToneAudioNode;
  #performer?: Performer;
  #waking = false;

  constructor() {
    setContext(this.context);
    this.output = limitedOutput(this.context);
    // iOS interrupts the context in standby, and may let it resume only inside a gesture.
    const follow = (): void => this.#follow();
    document.addEventListener('visibilitychange', follow);
    addEventListener('pageshow', follow);
    for (const type of GESTURES) addEventListener(type, follow, { capture: true, passive: true });
  }

  get awake(): boolean {
    return !document.hidden && (this.context.state === 'running' || this.#waking);
  }

  claim(performer: Performer): void {
    const previous = this.#performer;
    this.#performer = performer;
    if (previous !== performer) previous?.silence();
    this.#follow();
  }

  release(performer: Performer): void {
    if (this.#performer !== performer) return;
    this.#performer = undefined;
    setTimeout(() => this.#follow(), FADE_MS);
  }

  #follow(): void {
    const wanted = this.#performer !== undefined && !document.hidden;
    const clockSource = wanted ? 'timeout' : 'offline';
    const changed = this.context.clockSource !== clockSource;
    if (changed) this.context.clockSource = clockSource;
    // The state lags behind a request, so a change of mind is always passed on.
    if (!changed && wanted === (this.context.state === 'running')) return;
    const device = this.context.rawContext as AudioContext;
    // A refusal leaves things as they were, and the next gesture asks again.
    (wanted ? device.resume() : device.suspend()).catch(() => undefined);
    // What is played in the same breath as the request is kept, and heard a moment late.
    this.#waking = changed && wanted;
    setTimeout(() => (this.#waking = false));
  }
}

let audio: PageAudio | undefined;

export function pageAudio(): Venue {
  return (audio ??= new PageAudio());
}
