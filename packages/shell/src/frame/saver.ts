import type { Ending } from '@playleaf/core/game';
import type { Json } from '@playleaf/core/json';
import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** What the frame stores for a play. With `ending`, only the remaining questions are left. */
export interface SavedPlay {
  version: 1;
  state?: Json;
  ending?: Ending;
}

const DELAY_MS = 1500;

/** Gathers frequent saves into few, and writes the last one before the game or its page goes. */
export class Saver implements ReactiveController {
  #next?: () => SavedPlay;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    host: ReactiveControllerHost,
    private readonly write: (play: SavedPlay) => Promise<void>,
  ) {
    host.addController(this);
  }

  soon(next: () => SavedPlay): void {
    this.#next = next;
    this.#timer ??= setTimeout(this.flush, DELAY_MS);
  }

  readonly flush = async (): Promise<void> => {
    const next = this.#next;
    clearTimeout(this.#timer);
    this.#next = this.#timer = undefined;
    if (next) await this.write(next());
  };

  hostConnected(): void {
    // In the capturing phase, so that the referee still gets the save before it sends its last requests.
    window.addEventListener('visibilitychange', this.flush, true);
    window.addEventListener('pagehide', this.flush, true);
  }

  hostDisconnected(): void {
    window.removeEventListener('visibilitychange', this.flush, true);
    window.removeEventListener('pagehide', this.flush, true);
    void this.flush();
  }
}
