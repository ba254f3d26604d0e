import { ContextProvider } from '@lit/context';
import { ProblemError, type Problem } from '@playleaf/core/problem';
import { launchDestination, readDestination, type Destination } from '@playleaf/xapi/destination';
import { StatementQueue } from '@playleaf/xapi/queue';
import { LitElement, css, html, nothing, type TemplateResult } from 'lit';
import { recorderContext } from '../contexts.ts';

const ATTRIBUTES = ['endpoint', 'auth', 'actor', 'registration', 'activity-id', 'launch-origins'];

/**
 * Sends the statements of the games inside it to a record store. Whoever can read the page can read
 * `auth`, so these records are good for practice and not for grades.
 *
 * @element play-xapi
 * @attr endpoint - The store's address, such as `https://lrs.example.edu/xapi/`.
 * @attr auth - An Authorization header, or `key:secret`.
 * @attr actor - An xAPI agent as JSON, or an e-mail address. Unset, the learner is anonymous.
 * @attr registration - A UUID. Unset, each attempt has its own.
 * @attr activity-id - Replaces the game's own IRI.
 * @attr launch-origins - The origins of the stores that may launch this page with Tin Can parameters.
 * @slot - The games.
 * @csspart problem - The sentence about a bad attribute.
 * @fires play-error - An attribute is bad, or the store refused the credential or a statement.
 */
export class PlayXapi extends LitElement {
  static override styles = css`
    :host {
      display: block;
    }
    :host([hidden]) {
      display: none;
    }
    p {
      padding: 0.6em 0.9em;
      border: 1px solid;
      border-inline-start-width: 0.4em;
      border-radius: var(--play-radius, 0.5em);
      color: CanvasText;
      background: Canvas;
      overflow-wrap: anywhere;
    }
  `;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...ATTRIBUTES.flatMap((name) => [name, `data-${name}`])];
  }

  readonly #provider = new ContextProvider(this, { context: recorderContext });
  #queue?: StatementQueue;
  #problem?: Problem;
  /** The attributes that the queue was made from. */
  #source?: string;

  /** How many statements have yet to reach the store. */
  get waiting(): number {
    return this.#queue?.size ?? 0;
  }

  override connectedCallback(): void {
    // Games ask for their recorder as they connect, which is before the first update.
    this.#configure();
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // Moving the element keeps its queue, and so leaves the games inside undisturbed.
    queueMicrotask(() => {
      if (this.isConnected) return;
      this.#queue?.stop();
      this.#source = undefined;
    });
  }

  override attributeChangedCallback(): void {
    this.requestUpdate();
  }

  protected override willUpdate(): void {
    if (this.isConnected) this.#configure();
  }

  #read(name: string): string | null {
    return this.getAttribute(name) ?? this.getAttribute(`data-${name}`);
  }

  #destination(): Destination | undefined {
    const origins = this.#read('launch-origins');
    const launched = origins ? launchDestination(location.href, origins) : undefined;
    const [endpoint, auth, actor, registration, activityId] = ATTRIBUTES.map((name) =>
      this.#read(name),
    );
    if (launched || (origins && !endpoint)) return launched;
    return readDestination({ endpoint, auth, actor, registration, activityId }, document.baseURI);
  }

  #configure(): void {
    const source = JSON.stringify(ATTRIBUTES.map((name) => this.#read(name)));
    if (source === this.#source) return;
    this.#source = source;
    this.#queue?.stop();
    this.#queue = this.#problem = undefined;
    try {
      this.#connect(this.#destination());
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      this.#problem = error;
      this.#connect(undefined);
      queueMicrotask(() => this.#tell(error));
    }
  }

  #connect(destination: Destination | undefined): void {
    if (!destination) return this.#provider.setValue(undefined);
    const { endpoint, auth, ...identity } = destination;
    const owner = JSON.stringify(identity.actor);
    const queue = new StatementQueue({ endpoint, auth, owner, onProblem: this.#tell });
    this.#queue = queue;
    this.#provider.setValue({ ...identity, record: (statement) => queue.add(statement) });
  }

  readonly #tell = ({ code, message, place }: Problem): void => {
    const detail: Problem = { code, message, place };
    this.dispatchEvent(new CustomEvent('play-error', { detail, bubbles: true, composed: true }));
  };

  protected override render(): TemplateResult {
    const problem =
      this.#problem && html`<p part="problem" role="alert">${this.#problem.message}</p>`;
    return html`${problem ?? nothing}<slot></slot>`;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'play-xapi': PlayXapi;
  }
}
