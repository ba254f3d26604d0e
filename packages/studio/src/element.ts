import { ContextProvider } from '@lit/context';
import { recorderContext } from '@playleaf/shell/contexts';
import { define } from '@playleaf/shell/define';
import { readAttribute } from '@playleaf/shell/element/markup';
import { loaderAddress } from '@playleaf/shell/embed/code';
import { gameKinds } from '@playleaf/shell/games';
import { direction } from '@playleaf/shell/language';
import { loadProblemCatalogue } from '@playleaf/shell/problems/translate';
import { controlStyles } from '@playleaf/shell/styles/controls';
import { rootStyles } from '@playleaf/shell/styles/tokens';
import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { loadCards } from './cards.ts';
import { draftOf, DraftShelf } from './draft.ts';
import { footer, header } from './frame.ts';
import type { StudioHost } from './host.ts';
import { bankScreen } from './library/bank-screen.ts';
import { Shelves } from './library/shelves.ts';
import { WordedElement } from './messages/worded-element.ts';
import { ContentStep } from './steps/content.ts';
import { GameStep } from './steps/game.ts';
import { Preview } from './steps/preview.ts';
import { QuestionsStep } from './steps/questions.ts';
import type { Screen } from './steps/screen.ts';
import { settingsStep } from './steps/settings.ts';
import { ShareStep } from './steps/share.ts';
import { formStyles } from './styles/forms.ts';
import { frameStyles } from './styles/frame.ts';
import { screenStyles } from './styles/screens.ts';
import { Workbench } from './workbench.ts';

/** By `pagehide` a history entry can no longer be changed, and phones send no `beforeunload`. */
const LEAVING = ['beforeunload', 'pagehide'];

/**
 * Takes a teacher from a question file to a game: to embed code in any page, and to an activity
 * in the course where the page was launched from an LMS.
 *
 * @attr autosave - A name for the draft that the browser keeps, or `off`.
 * @attr script - The loader's address in embed code. By default, the one beside this script.
 * @attr fill - Takes the window's whole height.
 * @cssprop --play-height - The studio's height.
 */
export class PlayStudio extends WordedElement {
  static override styles = [rootStyles, controlStyles, formStyles, frameStyles, screenStyles];
  static override properties = { host: { attribute: false } };

  /** Set by a launched page. It adds the library, grading and "Add to course". */
  declare host?: StudioHost;

  readonly #gameStep = new GameStep();
  readonly #contentStep = new ContentStep();
  readonly #questionsStep = new QuestionsStep();
  readonly #shareStep = new ShareStep();
  readonly #preview = new Preview();
  readonly #shelves = new Shelves();
  readonly #keep = (): void => this.#bench.keep();
  #bench = new Workbench(this);
  #isReady = false;
  /** The games and the language that the cards were loaded for. */
  #offered?: string;
  #screenName?: string;

  constructor() {
    super();
    // Previews stay out of any record store around the studio.
    new ContextProvider(this, { context: recorderContext, initialValue: undefined });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    for (const name of LEAVING) addEventListener(name, this.#keep);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const name of LEAVING) removeEventListener(name, this.#keep);
    this.#keep();
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    if (!this.hasUpdated || changed.has('host')) this.#begin();
    else if (this.#isReady) void this.#loadCards();
  }

  /** A page may register a game of its own at any time. */
  async #loadCards(): Promise<void> {
    const bench = this.#bench;
    const kinds = gameKinds().filter((kind) => this.host?.games.includes(kind) ?? true);
    const offered = [this.shownLocale, ...kinds].join();
    if (offered === this.#offered) return;
    this.#offered = offered;
    // Once the server is out of reach, the words that say so could not be fetched any more.
    if (this.host) void loadProblemCatalogue('server', this.shownLocale);
    const cards = await loadCards(kinds, this.shownLocale);
    if (offered === this.#offered) bench.cards = cards;
    this.requestUpdate();
  }

  #begin(): void {
    const { host } = this;
    const name = host?.draftName ?? `${location.pathname}#${readAttribute(this, 'autosave') ?? ''}`;
    const shelf =
      readAttribute(this, 'autosave') === 'off' ? undefined : new DraftShelf(name, !!host);
    const bench = (this.#bench = new Workbench(this, host, shelf));
    this.#isReady = false;
    this.#offered = undefined;
    void bench.run(async () => {
      await this.#loadCards();
      const kept = shelf?.read();
      const saved = host?.editing && (await host.library.activity(host.editing.activityId));
      // Changes to an older revision could not be saved any more.
      const isStale = saved && kept?.saved?.revisionId !== saved.revisionId;
      const draft = isStale ? draftOf(saved, 'edit') : kept;
      if (draft && (saved || !draft.game || bench.cards.has(draft.game))) {
        if (draft.game) await bench.loadGame(draft.game);
        bench.draft = draft;
        bench.isLibraryOpen = draft.bank !== undefined;
        if (draft === kept && draft.game) bench.said = this.t('draftBack');
      }
      if (bench === this.#bench) this.#isReady = true;
    });
  }

  #screen(bench: Workbench): Screen {
    const { step, bank } = bench.draft;
    const name = bench.isLibraryOpen ? (bank ? 'bank' : 'library') : step;
    if (name !== this.#screenName) {
      this.#screenName = name;
      const steps = [this.#contentStep, this.#questionsStep, this.#shareStep];
      for (const part of [...steps, this.#preview, this.#shelves]) part.reset();
    }
    switch (name) {
      case 'game':
        return this.#gameStep.render(bench);
      case 'content':
        return this.#contentStep.render(bench);
      case 'questions':
        return this.#questionsStep.render(bench);
      case 'settings':
        return settingsStep(bench, this.#preview);
      case 'share': {
        const script = new URL(readAttribute(this, 'script') ?? loaderAddress(), document.baseURI);
        return this.#shareStep.render(bench, script.href);
      }
      case 'library':
        return this.#shelves.render(bench, this.shownLocale);
      case 'bank':
        return bankScreen(bench, bank!);
    }
  }

  /** A file that misses the drop zone would otherwise replace the page. */
  #catchFile(event: DragEvent): void {
    if (event.defaultPrevented || !event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    const [file] = event.dataTransfer.files;
    if (event.type === 'drop' && file)
      void this.renderRoot.querySelector('play-bank-editor')?.add(file);
  }

  #content(): TemplateResult {
    const bench = this.#bench;
    if (!this.#isReady) {
      const { problem } = bench;
      return html`<p class="empty muted" role=${problem ? 'alert' : nothing}>
        ${problem ? this.tell(problem) : this.t('loading')}
      </p>`;
    }
    const { body, actions } = this.#screen(bench);
    return html`${header(bench)}
    ${keyed(this.#screenName, html`<div class="middle"><div class="stack screen">${body}</div></div>`)}
    ${footer(bench, actions)}`;
  }

  protected override render(): TemplateResult {
    const locale = this.shownLocale;
    return html`<div
      class="root"
      lang=${locale}
      dir=${direction(locale)}
      @dragover=${this.#catchFile}
      @drop=${this.#catchFile}
    >
      ${this.#content()}
    </div>`;
  }
}

define('play-studio', PlayStudio);

declare global {
  interface HTMLElementTagNameMap {
    'play-studio': PlayStudio;
  }
}
