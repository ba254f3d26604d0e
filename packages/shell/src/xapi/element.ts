import { ContextProvider } from '@lit/context';
import type { Problem } from '@playleaf/core/problem';
import { LitElement, css, html, type TemplateResult } from 'lit';
import { recorderContext, type Recorder } from '../contexts.ts';
import { define } from '../define.ts';
import { inheritedLocale } from '../language.ts';
import type { Connection } from './connection.ts';

const ATTRIBUTES = [
  'endpoint',
  'auth',
  'actor',
  'registration',
  'activity-id',
  'launch-origins',
] as const;

export type XapiAttributes = Record<(typeof ATTRIBUTES)[number], string | null>;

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
    :host(:not([hidden])) {
      display: block;
    }
    p {
      padding: 0.6em 0.9em;
      border: 2px solid;
      overflow-wrap: anywhere;
    }
  `;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...ATTRIBUTES.flatMap((name) => [name, `data-${name}`])];
  }

  readonly #provider = new ContextProvider(this, { context: recorderContext });
  #connection?: Promise<Connection>;
  #notice?: TemplateResult;
  /** The attributes that the connection was made from. */
  #source?: string;

  override connectedCallback(): void {
    // Games ask for their recorder as they connect, which is before the first update.
    this.#configure();
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    // Moving the element keeps its connection, and so leaves the games inside undisturbed.
    queueMicrotask(() => this.isConnected || this.#close());
  }

  override attributeChangedCallback(): void {
    this.requestUpdate();
  }

  protected override willUpdate(): void {
    if (this.isConnected) this.#configure();
  }

  #close(): void {
    this.#connection?.then(
      ({ queue }) => queue?.stop(),
      () => undefined,
    );
    this.#source = this.#notice = undefined;
  }

  #configure(): void {
    const values = ATTRIBUTES.map((name) => [
      name,
      this.getAttribute(name) ?? this.getAttribute(`data-${name}`),
    ]);
    const source = JSON.stringify(values);
    if (source === this.#source) return;
    this.#close();
    this.#source = source;
    const connection = import('./connection.ts').then(({ connect }) =>
      connect(Object.fromEntries(values) as XapiAttributes, inheritedLocale(this), (problem) =>
        this.#tell(problem),
      ),
    );
    const recorder: Recorder = {
      ready: connection.then(({ identity, notice }) => {
        Object.assign(recorder, identity);
        if (this.#source === source) this.#notice = notice;
        this.requestUpdate();
      }),
      record: (statement) => void connection.then(({ queue }) => queue?.add(statement)),
    };
    this.#connection = connection;
    this.#provider.setValue(recorder);
  }

  #tell(detail: Problem): void {
    this.dispatchEvent(new CustomEvent('play-error', { detail, bubbles: true, composed: true }));
  }

  protected override render(): TemplateResult {
    return html`${this.#notice}<slot></slot>`;
  }
}

define('play-xapi', PlayXapi);

declare global {
  interface HTMLElementTagNameMap {
    'play-xapi': PlayXapi;
  }
}
