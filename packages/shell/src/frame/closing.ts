import type { ReactiveController, ReactiveControllerHost } from 'lit';

const NOTICE_MS = 5 * 60_000;
/** Longer delays overflow a timer, and it would fire at once. */
const LONGEST_DELAY_MS = 2 ** 31 - 1;

/** Warns once, five minutes before the closing time, or at once if play begins later than that. */
export class ClosingWarning implements ReactiveController {
  #timer?: ReturnType<typeof setTimeout>;
  #watched?: string;

  constructor(
    host: ReactiveControllerHost,
    /** Undefined while nothing is being played. */
    private readonly closesAt: () => string | undefined,
    private readonly warn: (closesAt: Date) => void,
  ) {
    host.addController(this);
  }

  hostUpdated(): void {
    const closesAt = this.closesAt();
    if (closesAt === this.#watched) return;
    this.hostDisconnected();
    this.#watched = closesAt;
    if (!closesAt) return;
    const delay = Math.max(0, Date.parse(closesAt) - Date.now() - NOTICE_MS);
    if (delay <= LONGEST_DELAY_MS)
      this.#timer = setTimeout(() => this.warn(new Date(closesAt)), delay);
  }

  hostDisconnected(): void {
    clearTimeout(this.#timer);
    this.#watched = undefined;
  }
}
