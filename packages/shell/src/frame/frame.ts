import { ContextProvider } from '@lit/context';
import type { CommonSettings } from '@playleaf/core/common-settings';
import type { Ending } from '@playleaf/core/game';
import type { Json } from '@playleaf/core/json';
import type { Problem } from '@playleaf/core/problem';
import type { Referee } from '@playleaf/referee/referee';
import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { refereeContext } from '../contexts.ts';
import { define } from '../define.ts';
import { settingsOf, type Opened } from '../element/opening.ts';
import { asProblem, fire } from '../events.ts';
import type { GameView } from '../game-view.ts';
import type { Home } from '../home.ts';
import { focusedElement } from '../input/focus.ts';
import { MenuGamepad } from '../input/menu-gamepad.ts';
import type { ShellText } from '../messages/catalogue.ts';
import type { Player } from '../player.ts';
import { PreferencesController } from '../preferences.ts';
import { inLanguage } from '../problems/in-language.ts';
import { loadProblemCatalogue } from '../problems/translate.ts';
import { soundContext } from '../sound.ts';
import { controlStyles } from '../styles/controls.ts';
import { bar } from './bar.ts';
import { confirmDialog } from './choices.ts';
import { ClosingWarning } from './closing.ts';
import { Dialogs } from './dialogs.ts';
import { frameStyles } from './frame.styles.ts';
import { menuDialog } from './menu.ts';
import { Narrator, spokenName } from './narrator.ts';
import { offerRemaining } from './remaining.ts';
import './result.ts';
import type { Fact, PlayResult } from './result.ts';
import { Saver, type SavedPlay } from './saver.ts';
import { SoundController } from './sound-controller.ts';

/** Refusals that no retry can mend, because the attempt is over or no new one may start. */
const OVER = ['attempt/closed', 'attempt/finished', 'attempt/no-attempts', 'attempt/not-open'];

/** What every game stands in: the bar, dialogs, narration, saving, and the way from start to result. */
export class PlayFrame extends LitElement {
  static override styles = [controlStyles, frameStyles];
  static override properties = { givenPlayer: { attribute: false } };

  /** The page's own tag, which fires the events. */
  element!: HTMLElement;
  opened!: Opened;
  settings!: CommonSettings;
  givenPlayer?: Player;
  home?: Home;

  readonly preferences: PreferencesController = new PreferencesController(this);
  readonly sound: SoundController = new SoundController(
    this,
    () => this.isSoundOn,
    () => this.referee.standing.attempt?.seed ?? '',
  );
  readonly narrator: Narrator = new Narrator(this, {
    preferences: () => this.preferences.value,
    locale: () => this.locale,
    duck: (lowered) => this.sound.duck(lowered),
  });
  readonly dialogs: Dialogs = new Dialogs(this, {
    closeLabel: () => this.text('close'),
    speak: (words) => this.narrator.speak(words),
    focusGame: () => this.focus(),
  });
  readonly saver: Saver = new Saver(this, (play) =>
    this.quietly(this.referee.save(play as unknown as Json)),
  );

  #screen?: GameView | PlayResult;
  #view?: GameView;
  #isEnding = false;
  #isOffline = false;
  #isInMenu = false;
  readonly #holds = new Set<Promise<unknown>>();
  #tip = '';
  #tipTimer?: ReturnType<typeof setTimeout>;

  constructor() {
    super();
    new MenuGamepad(this);
    new ClosingWarning(
      this,
      () => (this.#view && !this.hasGuest ? this.referee.standing.closesAt : undefined),
      (closesAt) => {
        const time = closesAt.toLocaleTimeString(this.locale, { timeStyle: 'short' });
        this.tip(this.text('closesSoon', { time }));
        this.narrator.say(this.#tip);
      },
    );
    new ContextProvider(this, { context: soundContext, initialValue: this.sound });
    // Built-in speech names each control that the keyboard reaches.
    this.addEventListener('keyup', (event) => {
      const moved = event.key === 'Tab' || (this.dialogs.isOpen && event.key.startsWith('Arrow'));
      if (moved && this.preferences.value.speech && !this.hasGuest)
        this.narrator.speak(spokenName(focusedElement(this)));
    });
  }

  get referee(): Referee {
    return this.opened.referee;
  }

  get text(): ShellText {
    return this.opened.text;
  }

  get locale(): string {
    return this.opened.locale;
  }

  get isSoundOn(): boolean {
    return this.preferences.value.sound ?? this.settings.sound ?? false;
  }

  get hasGuest(): boolean {
    return this.#view?.hasGuest ?? false;
  }

  override focus(): void {
    if (this.dialogs.isOpen) this.dialogs.focus();
    else this.#screen?.focus({ preventScroll: true });
  }

  /** Starts an attempt, or resumes the one under way. */
  async play(): Promise<void> {
    const { entry } = this.opened;
    const tag = `play-${entry.kind}-view`;
    const [View, { attempt }] = await Promise.all([entry.loadView(), this.referee.start()]);
    if (!customElements.getName?.(View)) define(tag, View);
    this.settings = settingsOf(entry, this.referee);
    if (attempt?.result) return this.showResult();
    const saved = attempt?.saved as SavedPlay | undefined;
    const view = new View() as GameView;
    this.#isEnding = false;
    await view.attach(this, saved?.state);
    this.#view = view;
    this.#show(view);
    if (saved?.ending) void this.end(saved.ending, []);
  }

  showResult(facts: readonly Fact[] = []): void {
    const { referee, text, locale, home } = this;
    const result = document.createElement('play-result') as PlayResult;
    Object.assign(result, { referee, text, locale, facts, home, standing: referee.standing });
    result.part.add('result');
    result.addEventListener('again', () => void this.insist(() => this.play()), { once: true });
    this.#view = undefined;
    this.tip('');
    this.sound.mood(undefined);
    this.narrator.speak(result.spoken);
    this.#show(result);
  }

  save(state: () => Json): void {
    if (!this.#isEnding) this.saver.soon(() => ({ version: 1, state: state() }));
  }

  async end(ending: Ending, facts: readonly Fact[], state?: () => Json): Promise<void> {
    if (this.#isEnding) return;
    this.#isEnding = true;
    this.requestUpdate();
    this.saver.soon(() => ({ version: 1, state: state?.(), ending }));
    await this.saver.flush();
    if (this.#view?.offersRemaining) await offerRemaining(this);
    const { attempt, delivery } = await this.insist(() => this.referee.finish(ending));
    this.showResult(facts);
    if (!this.home) fire(this.element, 'play-complete', { ...attempt!.result!, delivery });
  }

  async pause(): Promise<void> {
    if (this.#isInMenu || this.#isEnding) return;
    const { text, dialogs } = this;
    this.#isInMenu = true;
    void this.saver.flush();
    const canFinish = !dialogs.isOpen;
    const asking = {
      title: text('finishEarly'),
      text: text('finishEarlyAsk'),
      yes: text('finishEarly'),
      no: text('cancel'),
    };
    const finishes =
      (await dialogs.open(menuDialog(this, canFinish))) &&
      (await dialogs.open(confirmDialog(asking)));
    this.#isInMenu = false;
    if (finishes) this.#view?.finishEarly();
  }

  tip(words: string): void {
    this.#tip = words;
    clearTimeout(this.#tipTimer);
    if (words) this.#tipTimer = setTimeout(() => this.tip(''), 2500 + 70 * words.length);
    this.requestUpdate();
  }

  /** Keeps the game paused through a step that waits for the referee between dialogs. */
  async hold<T>(step: Promise<T>): Promise<T> {
    this.#holds.add(step);
    try {
      return await step;
    } finally {
      this.#holds.delete(step);
      this.requestUpdate();
    }
  }

  /** Drops the game for its result where a refusal means that the attempt is over. Says whether it did. */
  async leaveIfOver({ code }: Problem): Promise<boolean> {
    if (!OVER.includes(code)) return false;
    const standing = await this.referee.open().catch(() => undefined);
    const result = standing?.attempt?.result;
    if (!result) return false;
    const wasPlaying = this.#view !== undefined;
    this.#isEnding = true;
    this.#isInMenu = false;
    this.#holds.clear();
    this.dialogs.drop();
    this.showResult();
    if (wasPlaying && !this.home)
      fire(this.element, 'play-complete', { ...result, delivery: standing.delivery });
    return true;
  }

  /**
   * For a step that play cannot go on without: shows why it failed until trying again succeeds.
   * If the attempt is over it never settles, so that the game that waits for it does no more.
   */
  async insist<T>(step: () => Promise<T>): Promise<T> {
    for (;;) {
      try {
        return await step();
      } catch (error) {
        const problem = asProblem(error);
        fire(this.element, 'play-error', problem);
        if (await this.leaveIfOver(problem)) return new Promise(() => undefined);
        const { text, lang } = await inLanguage(problem, this.locale);
        await this.dialogs.open({
          title: this.text('trouble'),
          spoken: text,
          dismiss: false,
          body: (close) =>
            html`<p role="alert" lang=${lang}>${text}</p>
              <button class="primary" data-focus @click=${() => close()}>
                ${this.text('retry')}
              </button>`,
        });
      }
    }
  }

  /** For a step that play can go on without: a failure is told to the page alone. */
  quietly(step: Promise<void>): Promise<void> {
    return step.catch((error: unknown) => fire(this.element, 'play-error', asProblem(error)));
  }

  #show(screen: GameView | PlayResult): void {
    this.#screen = screen;
    this.requestUpdate();
    void screen.updateComplete.then(() => this.focus());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.referee.onConnection = (isReached) => {
      this.#isOffline = !isReached;
      this.requestUpdate();
    };
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.tip('');
  }

  override updated(): void {
    this.#view?.follow({
      paused: this.dialogs.isOpen || this.#isEnding || this.#holds.size > 0,
      givenPlayer: this.givenPlayer,
      preferences: this.preferences.value,
    });
  }

  override render(): TemplateResult {
    return html`${this.hasGuest ? nothing : bar(this, Boolean(this.#view))}
      <div class="screen" ?inert=${this.dialogs.isOpen}>
        ${this.#screen}
        ${this.#tip ? html`<p class="tip" aria-hidden="true">${this.#tip}</p>` : nothing}
      </div>
      <p class="offline" role="status">${this.#isOffline ? this.text('offline') : nothing}</p>
      ${this.dialogs.render()} ${this.narrator.render()}`;
  }
}

define('play-frame', PlayFrame);

export async function openFrame(
  element: HTMLElement,
  opened: Opened,
  screen: 'game' | 'result',
  givenPlayer?: Player,
  home?: Home,
): Promise<PlayFrame> {
  // Once the server is out of reach, the words that say so could not be fetched any more.
  void loadProblemCatalogue('referee', opened.locale);
  const frame = document.createElement('play-frame') as PlayFrame;
  Object.assign(frame, { element, opened, givenPlayer, home, settings: opened.settings });
  frame.setAttribute('exportparts', 'bar, dialog, result');
  new ContextProvider(frame, { context: refereeContext, initialValue: opened.referee });
  if (screen === 'game') await frame.play();
  else frame.showResult();
  return frame;
}
