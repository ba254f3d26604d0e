import type { Worded } from '@playleaf/core/phrase';
import { asProblem } from '@playleaf/shell/events';
import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { classList, type Enrolled } from './class-list.ts';
import type { Report } from './contract.ts';
import type { ReportHost } from './host.ts';

const SHORTEST_WAIT = 5000;
const LONGEST_WAIT = 60_000;
/** A report that is slow to make is fetched less often, as learners share the server. */
const WAIT_PER_MS_TAKEN = 20;

/** Keeps a report fresh while its page is in view. The class list is fetched once. */
export class LiveReport implements ReactiveController {
  /** With everyone on the class list, once that has come. */
  report?: Report;
  fault?: Worded;
  rosterFault?: Worded;
  isPaused = false;

  readonly #element: ReactiveControllerHost & HTMLElement;
  #host?: ReportHost;
  #fetched?: Report;
  #members: Enrolled[] = [];
  #timer?: ReturnType<typeof setTimeout>;
  #round = 0;

  constructor(element: ReactiveControllerHost & HTMLElement) {
    this.#element = element;
    element.addController(this);
  }

  hostConnected(): void {
    document.addEventListener('visibilitychange', this.#tick);
    this.#tick();
  }

  hostDisconnected(): void {
    document.removeEventListener('visibilitychange', this.#tick);
    clearTimeout(this.#timer);
  }

  follow(host: ReportHost): void {
    this.#host = host;
    void this.refresh();
    void host
      .roster()
      .catch((error: unknown) => ({ members: [], problem: asProblem(error) }))
      .then(({ members, problem }) => {
        this.#members = members;
        this.rosterFault = problem;
        this.#show();
      });
  }

  togglePause(): void {
    this.isPaused = !this.isPaused;
    this.#element.requestUpdate();
    this.#tick();
  }

  async refresh(): Promise<void> {
    if (!this.#host) return;
    clearTimeout(this.#timer);
    const round = ++this.#round;
    const began = performance.now();
    const result = await this.#host.report().catch(asProblem);
    if (round !== this.#round) return;
    this.fault = 'code' in result ? result : undefined;
    if (!('code' in result)) this.#fetched = result;
    this.#show();
    const wait = Math.max(SHORTEST_WAIT, (performance.now() - began) * WAIT_PER_MS_TAKEN);
    this.#timer = setTimeout(this.#tick, Math.min(LONGEST_WAIT, wait));
  }

  readonly #tick = (): void => {
    if (this.#element.isConnected && !this.isPaused && !document.hidden) void this.refresh();
  };

  #show(): void {
    const fetched = this.#fetched;
    this.report = fetched && { ...fetched, learners: classList(fetched.learners, this.#members) };
    this.#element.requestUpdate();
  }
}
