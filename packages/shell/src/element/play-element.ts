import { ContextConsumer } from '@lit/context';
import { translator } from '@playleaf/core/messages';
import { ProblemError } from '@playleaf/core/problem';
import { attributeName } from '@playleaf/core/settings';
import type { Referee } from '@playleaf/referee/referee';
import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { playerContext, recorderContext } from '../contexts.ts';
import { asProblem, fire } from '../events.ts';
import type { PlayFrame } from '../frame/frame.ts';
import { loadEntry } from '../games.ts';
import type { Home } from '../home.ts';
import { direction, inheritedLocale } from '../language.ts';
import { shellCatalogue } from '../messages/catalogue.ts';
import { PreferencesController } from '../preferences.ts';
import { say } from '../problems/say.ts';
import { controlStyles } from '../styles/controls.ts';
import { rootStyles } from '../styles/tokens.ts';
import { failureOf, type Failure } from './failure.ts';
import { claimIdentity, releaseIdentity } from './identity.ts';
import { checkSpelling, readAttribute, readMarkup } from './markup.ts';
import { openActivity, type Look, type Opened } from './opening.ts';
import { elementStyles } from './play-element.styles.ts';
import { adoptEarlyProperties, defineSettingProperties } from './setting-properties.ts';
import { startScreen, startStyles } from './start-screen.ts';

interface State {
  look?: Look;
  opened?: Opened;
  frame?: PlayFrame;
  launch?: string;
  failure?: Failure;
  busy?: boolean;
}

const english = translator(shellCatalogue.english);

function launchAddress(written: string): string {
  const link = Object.assign(document.createElement('a'), { href: written });
  if (/^https?:$/.test(link.protocol)) return link.href;
  const message = say('badLaunch');
  throw new ProblemError('settings/bad-value', message, { place: 'launch' });
}

/**
 * The tag of every game: it reads its markup, shows the start screen, and loads the rest behind it.
 *
 * @attr questions - The address of a question file.
 * @attr questions-options - Settles what the file leaves open, such as `key=letter`.
 * @attr config - All settings and content as one base64url value.
 * @attr activity - The public id of an activity on the server that the script came from.
 * @attr launch - The LMS's launch address for a Playleaf activity, to be shown in a frame.
 * @attr activity-iri - The activity's IRI in statements.
 * @attr resume - With `off`, nothing is kept in the browser.
 * @attr fill - Takes the window's whole height.
 * @fires play-ready - The content is read and the game can start.
 * @fires play-statement - `detail` is an xAPI statement.
 * @fires play-complete - `detail` is the attempt's result.
 * @fires play-error - `detail` is `{ code, message }`.
 * @csspart start - The start screen.
 * @csspart start-button - Its button.
 * @csspart bar - The bar above the game.
 * @csspart dialog - A question or menu.
 * @csspart result - The result screen.
 * @cssprop --play-height - The game's height.
 */
export abstract class PlayElement extends LitElement {
  static override styles = [rootStyles, controlStyles, elementStyles, startStyles];

  abstract get kind(): string;

  /** Set by a game that shows this one inside itself. */
  home?: Home;

  readonly #preferences = new PreferencesController(this);
  readonly #recorder = new ContextConsumer(this, {
    context: recorderContext,
    subscribe: true,
    callback: () => void this.#read(),
  });
  readonly #player = new ContextConsumer(this, { context: playerContext, subscribe: true });
  readonly #observer = new MutationObserver(() => void this.#read());
  readonly #properties: Record<string, unknown> = {};
  #referee?: Referee;
  #identity?: string;
  /** What was last read. Its parts are compared one by one, so that only a real change restarts. */
  #source: unknown[] = [];
  #opening?: Promise<Opened | undefined>;
  #state: State = {};

  /** A question file as text, bytes or a File, questions in Playleaf's JSON, or an address. */
  get questions(): unknown {
    return this.readProperty('questions');
  }

  set questions(value: unknown) {
    this.writeProperty('questions', value);
  }

  /** Set by a launch page or a course. The game then takes its settings from it. */
  get referee(): Referee | undefined {
    return this.#referee;
  }

  set referee(value: Referee | undefined) {
    this.#referee = value;
    void this.#read();
  }

  /** @internal */
  readProperty(name: string): unknown {
    return this.#properties[name] ?? readAttribute(this, attributeName(name));
  }

  /** @internal */
  writeProperty(name: string, value: unknown): void {
    this.#properties[name] = value ?? undefined;
    void this.#read();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    adoptEarlyProperties(this, ['questions', 'referee']);
    this.#identity ??= claimIdentity(this, this.kind);
    this.#observer.observe(this, {
      attributes: true,
      childList: true,
      characterData: true,
      subtree: true,
    });
    void this.#read();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
    releaseIdentity(this.#identity);
    this.#identity = undefined;
  }

  #show(state: State): Promise<unknown> {
    Object.assign(this.#state, state);
    this.requestUpdate();
    return this.updateComplete;
  }

  async #fail(error: unknown): Promise<undefined> {
    const source = this.#source;
    const problem = asProblem(error);
    const language =
      this.#state.look?.locale ?? (readAttribute(this, 'lang') || inheritedLocale(this));
    const failure = await failureOf(problem, language);
    if (source !== this.#source) return;
    void this.#show({ failure, busy: false });
    fire(this, 'play-error', problem);
  }

  async #read(): Promise<void> {
    const entry = await loadEntry(this.kind).catch((error: unknown) => this.#fail(error));
    const identity = this.#identity;
    if (!entry || !identity) return;
    defineSettingProperties(this, entry.schema);
    // It waits for the opening that may begin below, so as not to hold up the start screen.
    void this.updateComplete
      .then(() => this.#opening)
      .then(() => checkSpelling(this, entry.schema));
    const markup = readMarkup(this, entry.schema, this.#properties);
    const referee = this.#referee;
    const recorder = this.#recorder.value;
    const pageLocale = inheritedLocale(this);
    const { values, ...rest } = markup;
    const source = [
      JSON.stringify(rest),
      pageLocale,
      referee,
      recorder,
      ...Object.entries(values).flat(),
    ];
    if (
      source.length === this.#source.length &&
      source.every((part, i) => part === this.#source[i])
    )
      return;
    this.#source = source;
    this.#state = {};
    const isCurrent = (): boolean => this.#source === source;
    const open = async (): Promise<Opened | undefined> => {
      if (markup.launch) return void this.#show({ launch: launchAddress(markup.launch) });
      const request = { entry, markup, pageLocale, identity, referee, recorder };
      const opened = await openActivity(
        request,
        async (look) => isCurrent() && this.#show({ look }),
      );
      if (!isCurrent()) return undefined;
      opened.referee.onStatement = (statement) => {
        recorder?.record(statement);
        fire(this, 'play-statement', statement);
      };
      await this.#show({ look: opened, opened });
      if (this.home) void this.#enter('game');
      else fire(this, 'play-ready', { game: this.kind });
      // Fetched now so that Start is quick. A failure shows when Start asks for them again.
      Promise.all([import('../frame/frame.ts'), entry.loadView()]).catch(() => undefined);
      return opened;
    };
    this.#opening = open().catch((error: unknown) => (isCurrent() ? this.#fail(error) : undefined));
  }

  async #enter(screen: 'game' | 'result'): Promise<void> {
    if (this.#state.busy) return;
    const source = this.#source;
    void this.#show({ busy: true });
    try {
      const opened = await this.#opening;
      if (!opened || this.#source !== source) return;
      const { openFrame } = await import('../frame/frame.ts');
      const frame = await openFrame(this, opened, screen, this.#player.value, this.home);
      if (this.#source === source) void this.#show({ frame, busy: false });
    } catch (error) {
      if (this.#source === source) await this.#fail(error);
    }
  }

  #retry(): void {
    this.#source = [];
    void this.#read();
  }

  #content(): TemplateResult | PlayFrame {
    const { look, opened, frame, launch, failure, busy = false } = this.#state;
    const text = (failure ?? look)?.text ?? english;
    if (failure) {
      return html`<div class="problem" role="alert">
        <h2>${text('cannotStart')}</h2>
        <p lang=${failure.sentence.lang} dir="ltr">${failure.sentence.text}</p>
        ${failure.code.startsWith('settings/') ? nothing : html`<button @click=${this.#retry}>${text('retry')}</button>`}
        ${this.home && html`<button class="quiet" @click=${this.home.leave}>${this.home.label}</button>`}
      </div>`;
    }
    if (launch) {
      const title = readAttribute(this, 'heading') ?? text('framedGame');
      return html`<iframe
        src=${launch}
        title=${title}
        allow="autoplay; fullscreen; gamepad"
      ></iframe>`;
    }
    if (frame) return Object.assign(frame, { givenPlayer: this.#player.value });
    if (!look || this.home) return html`<p class="waiting muted">${text('loading')}</p>`;
    return startScreen({
      look,
      opened,
      busy,
      preferences: this.#preferences,
      start: () => void this.#enter('game'),
      showResult: () => void this.#enter('result'),
    });
  }

  override render(): TemplateResult {
    const locale = (this.#state.failure ?? this.#state.look)?.locale ?? 'en';
    const { large, contrast } = this.#preferences.value;
    const classes = `root${large ? ' large' : ''}${contrast ? ' contrast' : ''}`;
    return html`<div class=${classes} lang=${locale} dir=${direction(locale)}>
      ${this.#content()}
    </div>`;
  }
}
