import { Context } from 'tone/build/esm/core/context/Context.js';
import { setContext } from 'tone/build/esm/core/context/GlobalContext.js';
import { Venue, type Performer } from './venue.ts';

const GESTURES = ['pointerup', 'touchend', 'keydown'];
const TICK = 0.03;
/** Long enough for a sound to fade before the context is put to sleep. */
const FADE_MS = 200;

/** The page's one audio context. It runs only while somebody performs and the page is visible. */
class PageAudio extends Venue {
  #waking = false;

  constructor() {
    const context = new Context({ clockSource: 'offline', lookAhead: 0, updateInterval: TICK });
    setContext(context);
    super(context);
    // iOS interrupts the context in standby, and may let it resume only inside a gesture.
    const follow = (): void => this.#follow();
    document.addEventListener('visibilitychange', follow);
    addEventListener('pageshow', follow);
    for (const type of GESTURES) addEventListener(type, follow, { capture: true, passive: true });
    setTimeout(follow, FADE_MS);
  }

  override get awake(): boolean {
    return super.awake && (this.context.state === 'running' || this.#waking);
  }

  override claim(performer: Performer): void {
    super.claim(performer);
    this.#follow();
  }

  override release(performer: Performer): void {
    super.release(performer);
    setTimeout(() => this.#follow(), FADE_MS);
  }

  #follow(): void {
    const wanted = this.performer !== undefined && !document.hidden;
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
