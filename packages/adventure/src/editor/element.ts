import { ContextProvider } from '@lit/context';
import { loadTranslator } from '@playleaf/core/messages';
import { recorderContext } from '@playleaf/shell/contexts';
import { define } from '@playleaf/shell/define';
import { readAttribute } from '@playleaf/shell/element/markup';
import { adoptEarlyProperties } from '@playleaf/shell/element/setting-properties';
import { loaderAddress } from '@playleaf/shell/embed/code';
import { asProblem, fire } from '@playleaf/shell/events';
import { direction, inheritedLocale, shownLocale } from '@playleaf/shell/language';
import { PreferencesController } from '@playleaf/shell/preferences';
import { controlStyles } from '@playleaf/shell/styles/controls';
import { rootStyles } from '@playleaf/shell/styles/tokens';
import { html, LitElement, nothing, type TemplateResult } from 'lit';
import { classMap } from 'lit/directives/class-map.js';
import { keyed } from 'lit/directives/keyed.js';
import { floorPlanStyles } from '../art/floor-plan.styles.ts';
import { FORMAT_VERSION, type Adventure } from '../format/adventure.ts';
import { readAdventure } from '../format/read.ts';
import { draftWords } from '../generate/draft-words.ts';
import { sampleSchool } from '../generate/school.ts';
import { editorCatalogue } from '../messages/editor-catalogue.ts';
import { AssistantPanel } from './assistant-panel.ts';
import { Autosave } from './autosave.ts';
import { castPanel } from './cast-panel.ts';
import { CheckPanel, type Publish } from './check-panel.ts';
import { Desk } from './desk.ts';
import { cardsPanel, cardStyles } from './door-cards.ts';
import { editorStyles } from './editor.styles.ts';
import { fetchAdventure } from './files.ts';
import { formStyles } from './form.styles.ts';
import { graphStyles } from './graph.styles.ts';
import { History } from './history.ts';
import { placesPanel } from './places-panel.ts';
import { StoryPanel } from './story-panel.ts';
import { tabList, toolbar } from './toolbar.ts';
import { trial } from './trial.ts';
import { Tutorial } from './tutorial.ts';

function emptyStory(lang?: string): Adventure {
  return { version: FORMAT_VERSION, title: '', ...sampleSchool(draftWords(lang)), events: [] };
}

/**
 * Makes, checks and publishes adventures.
 *
 * @attr adventure - The address of an adventure file to start from.
 * @attr autosave - A name for the draft that the browser keeps, or `off`.
 * @attr script - The loader's address in embed code. By default, the one beside this script.
 * @attr embedded - Takes its colours and text size from the Playleaf element around it.
 * @fires change - After each edit. `detail` is the adventure.
 * @fires play-error - The given adventure could not be read. `detail` is `{ code, message }`.
 */
export class AdventureEditor extends LitElement {
  static override styles = [
    rootStyles,
    controlStyles,
    floorPlanStyles,
    editorStyles,
    formStyles,
    graphStyles,
    cardStyles,
  ];

  static override properties = {
    publish: { attribute: false },
    publishLabel: { attribute: false },
    questions: { attribute: false },
  };

  /** Takes the place of embed code. */
  declare publish?: Publish;
  /** Renames the button, and hides the choice of how players get around. */
  declare publishLabel?: string;
  /** The bank for trial plays, in any form that a game's `questions` takes. */
  declare questions?: unknown;

  readonly #preferences = new PreferencesController(this);
  readonly #desk = new Desk(this, emptyStory(), (adventure) => this.#changed(adventure));
  readonly #tutorial = new Tutorial(this.#desk);
  readonly #story = new StoryPanel(this.#desk, this.#tutorial.start);
  readonly #assistant = new AssistantPanel(this.#desk, () => this.#desk.locale);
  readonly #check = new CheckPanel(this.#desk, this);
  readonly #observer = new MutationObserver(() => void this.#readAttributes());
  #address?: string;
  #lastSet?: unknown;
  #given?: Adventure;
  #autosave?: Autosave;
  /** A kept draft that differs from the given adventure. */
  #offer?: Adventure;

  constructor() {
    super();
    // Trial plays stay out of any record store around the editor.
    new ContextProvider(this, { context: recorderContext, initialValue: undefined });
  }

  /** Setting it to another adventure, or to its JSON text, starts afresh with nothing to undo. */
  get value(): Adventure {
    return this.#desk.adventure;
  }

  set value(given: unknown) {
    // A template sets an object again on every render, which must not throw the edits away.
    if (given === this.#desk.adventure || given === this.#lastSet) return;
    this.#lastSet = given;
    try {
      this.#given = given === undefined || given === null ? undefined : readAdventure(given);
      if (this.isConnected) this.#begin();
      else this.#desk.history = new History(this.#given ?? emptyStory());
    } catch (error) {
      this.#fail(error);
    }
  }

  get script(): string {
    return readAttribute(this, 'script') ?? loaderAddress();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this, { attributes: true });
    void this.#readAttributes();
    adoptEarlyProperties(this, ['value']);
    if (!this.#autosave) this.#begin();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }

  async #readAttributes(): Promise<void> {
    const address = readAttribute(this, 'adventure');
    if (address && address !== this.#address) {
      fetchAdventure(address).then(
        (adventure) => address === this.#address && (this.value = adventure),
        (error: unknown) => this.#fail(error),
      );
    }
    this.#address = address;
    const locale = (this.#desk.locale = shownLocale(
      readAttribute(this, 'lang') ?? inheritedLocale(this),
    ));
    const t = await loadTranslator(editorCatalogue, locale);
    if (locale === this.#desk.locale) this.#desk.t = t;
    this.requestUpdate();
  }

  #begin(): void {
    const given = this.#given;
    this.#autosave = new Autosave(readAttribute(this, 'autosave') ?? '', given);
    const kept = this.#autosave.read();
    this.#offer = given && kept;
    this.#desk.history = new History(given ?? kept ?? emptyStory(this.#desk.locale));
    this.#desk.playingFrom = undefined;
    this.#desk.tell('');
  }

  #fail(error: unknown): void {
    const problem = asProblem(error);
    this.#desk.tellProblem(problem);
    fire(this, 'play-error', problem);
  }

  #changed(adventure: Adventure): void {
    this.#offer = undefined;
    this.#autosave?.write(adventure);
    this.dispatchEvent(new CustomEvent('change', { detail: adventure, bubbles: true }));
  }

  /** A field whose typing has not reached the adventure yet keeps the browser's own undo. */
  #onKey(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    const hasOwnUndo = (event.target as Element).matches(
      '[type=text]:not([data-live]), [type=number], play-adventure',
    );
    if (
      !(event.ctrlKey || event.metaKey) ||
      event.altKey ||
      hasOwnUndo ||
      !['z', 'y'].includes(key)
    )
      return;
    event.preventDefault();
    this.#desk.travel(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  }

  #offerDraft(draft: Adventure): TemplateResult {
    const desk = this.#desk;
    const settle = (restores: boolean): void => {
      this.#offer = undefined;
      this.#autosave?.write(undefined);
      if (restores) desk.replace(draft);
      desk.tell(restores ? desk.t('restored') : '');
      void desk.focus('title');
    };
    return html`<div class="lesson">
      <p>${desk.t('restoreOffer')}</p>
      <button @click=${() => settle(true)}>${desk.t('restore')}</button>
      <button class="quiet" @click=${() => settle(false)}>${desk.t('discard')}</button>
    </div>`;
  }

  #workspace(): TemplateResult {
    const desk = this.#desk;
    const panel = {
      story: () => this.#story.render(),
      places: () => placesPanel(desk),
      people: () => castPanel(desk, 'people'),
      items: () => castPanel(desk, 'items'),
      assistant: () => this.#assistant.render(),
      cards: () => cardsPanel(desk),
      check: () => this.#check.render(),
    }[desk.tab];
    return html`${toolbar(desk, this.#tutorial.start)} ${tabList(desk)}
      <div id="panel" role="tabpanel" aria-labelledby="tab-${desk.tab}">${panel()}</div>`;
  }

  override render(): TemplateResult {
    const desk = this.#desk;
    const { status } = desk;
    const { large = false, contrast = false } = this.#preferences.value;
    const classes = { root: !this.hasAttribute('embedded'), large, contrast };
    const { notice } = this.#tutorial;
    return html`<div
      class=${classMap(classes)}
      lang=${this.#desk.locale}
      dir=${direction(this.#desk.locale)}
    >
      <div
        class="editor"
        role="group"
        aria-label=${desk.t('editor')}
        @keydown=${this.#onKey}
        @input=${notice}
        @change=${notice}
      >
        ${this.#tutorial.render()} ${this.#offer ? this.#offerDraft(this.#offer) : nothing}
        ${desk.playingFrom === undefined ? this.#workspace() : trial(desk, this.#desk.locale, this.questions)}
        <div class="status" role="status">
          ${status.text ? keyed(status, html`<p class=${status.isBad ? 'bad' : ''}>${status.text}</p>`) : nothing}
        </div>
      </div>
    </div>`;
  }
}

define('play-adventure-editor', AdventureEditor);
