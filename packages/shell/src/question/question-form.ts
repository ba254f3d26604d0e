import { loadTranslator, readLocale, translator } from '@playleaf/core/messages';
import { plainText } from '@playleaf/questions/rich/plain-text';
import type { SentResponse, ShownQuestion } from '@playleaf/questions/shown';
import type { DealtTask, Verdict } from '@playleaf/referee/protocol';
import { html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { define } from '../define.ts';
import { controlStyles } from '../styles/controls.ts';
import { answerFields, gapFields, richText } from './fields.ts';
import { questionCatalogue, type Words } from './messages/catalogue.ts';
import { questionFormStyles } from './question-form.styles.ts';
import { readForm, type Lack } from './read-form.ts';
import { spokenQuestion, spokenVerdict } from './spoken.ts';
import { verdictKind, verdictPanel } from './verdict.ts';

/** Beyond this many characters, a prompt is set as a paragraph and not as a heading. */
const LONG_PROMPT = 180;

/** A question runs in the direction of its own first letter, whatever the game's language is. */
function directionOf(words: string): 'ltr' | 'rtl' | typeof nothing {
  const [first] = /\p{L}/u.exec(words) ?? [];
  if (first === undefined) return nothing;
  return /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}]/u.test(first) ? 'rtl' : 'ltr';
}

/**
 * One question, its controls and its verdict. It marks nothing itself.
 *
 * @fires answer - `detail` is the response to give to `Referee.answer`.
 * @csspart prompt - The question's text.
 * @csspart option - One option's tile.
 * @csspart submit - The Answer button.
 * @csspart verdict - The panel with the result, the right answer and the feedback.
 */
export class PlayQuestionForm extends LitElement {
  static override styles = [controlStyles, questionFormStyles];
  static override properties = {
    task: { attribute: false },
    verdict: { attribute: false },
    locale: {},
    busy: { type: Boolean },
  };

  task?: DealtTask;
  /** Setting it locks the controls and shows the result. Clearing it starts a fresh try. */
  verdict?: Verdict;
  locale = 'en';
  /** An answer is on its way. */
  busy = false;

  #t: Words = translator(questionCatalogue.english);
  #translating?: Promise<void>;
  #lack?: Lack['lack'];
  #round = 0;
  #hasFreshKey = false;

  /** The question and its options as plain text. */
  get spoken(): string {
    return this.#shown ? spokenQuestion(this.#shown, this.#t) : '';
  }

  /** The result, the right answer and the feedback as plain text. */
  get spokenVerdict(): string {
    return this.#shown && this.verdict ? spokenVerdict(this.#shown, this.verdict, this.#t) : '';
  }

  get #shown(): ShownQuestion | undefined {
    return this.task?.shown as ShownQuestion | undefined;
  }

  /** Moves to the first control once it is drawn, without scrolling the question out of view. */
  override focus(options: FocusOptions = { preventScroll: true }): void {
    const move = (): void =>
      this.renderRoot?.querySelector<HTMLElement>('input:enabled, select:enabled')?.focus(options);
    move();
    void this.updateComplete.then(() => this.shadowRoot!.activeElement ?? move());
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    if (changed.has('locale')) this.#translating = this.#translate(this.locale);
    if (changed.has('task') || (changed.get('verdict') && !this.verdict)) {
      this.#round++;
      this.#lack = undefined;
      this.#hasFreshKey = false;
    }
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    await super.getUpdateComplete();
    await this.#translating;
    const isSettled = await super.getUpdateComplete();
    await Promise.all(
      [...this.renderRoot.querySelectorAll('play-rich-text')].map((text) => text.updateComplete),
    );
    return isSettled;
  }

  async #translate(locale: string): Promise<void> {
    const t = await loadTranslator(questionCatalogue, readLocale(locale));
    if (locale !== this.locale) return;
    this.#t = t;
    this.requestUpdate();
  }

  #setLack(lack?: Lack['lack']): void {
    this.#lack = lack;
    this.requestUpdate();
  }

  /** A key still held from walking into the question must not type, choose or submit. */
  #onKeyDown(event: KeyboardEvent): void {
    this.#hasFreshKey ||= !event.repeat;
    if (!this.#hasFreshKey) event.preventDefault();
  }

  #onSubmit(event: SubmitEvent): void {
    event.preventDefault();
    if (this.busy || this.verdict) return;
    const form = event.currentTarget as HTMLFormElement;
    const read = readForm(this.#shown!, new FormData(form));
    if ('lack' in read) {
      this.#setLack(read.lack);
      form.querySelector<HTMLElement>(`[name='${read.field}']`)?.focus();
    } else {
      this.dispatchEvent(
        new CustomEvent<SentResponse>('answer', { detail: read.response, bubbles: true }),
      );
    }
  }

  #renderQuestion(shown: ShownQuestion): TemplateResult {
    const context = { t: this.#t, verdict: this.verdict };
    const gaps = shown.type === 'cloze' ? shown.gaps : [];
    const words = plainText(shown.prompt);
    const isLong = words.length > LONG_PROMPT;
    return html`
      <fieldset
        dir=${directionOf(words)}
        ?disabled=${this.verdict !== undefined}
        aria-labelledby="prompt"
        aria-describedby=${shown.instructions ? 'instructions hint' : 'hint'}
      >
        ${
          shown.instructions
            ? html`<div id="instructions" class="instructions">
                ${richText(shown.instructions, this.#t)}
              </div>`
            : nothing
        }
        <play-rich-text
          id="prompt"
          part="prompt"
          class=${isLong ? 'long' : ''}
          .value=${shown.prompt}
          .gaps=${gaps.length}
          .picture=${this.#t('picture')}
          >${gapFields(gaps, context)}</play-rich-text
        >
        <p id="hint" dir="auto" class=${shown.type}>${this.#t(shown.type)}</p>
        ${answerFields(shown, context)}
      </fieldset>
    `;
  }

  protected override render(): TemplateResult | typeof nothing {
    const [shown, t, verdict] = [this.#shown, this.#t, this.verdict];
    if (!shown) return nothing;
    return html`
      <form
        class=${verdict ? `judged ${verdictKind(verdict)}` : ''}
        novalidate
        @submit=${this.#onSubmit}
        @keydown=${this.#onKeyDown}
        @input=${() => this.#setLack()}
      >
        ${keyed(this.#round, this.#renderQuestion(shown))}
        <div role="alert">${this.#lack ? html`<p class="lack">${t(this.#lack)}</p>` : nothing}</div>
        <div role="status">${verdict ? verdictPanel(shown, verdict, t) : nothing}</div>
        ${
          verdict
            ? nothing
            : html`<button class="primary" part="submit" aria-disabled=${this.busy}>
                ${t(this.busy ? 'checking' : 'answer')}
              </button>`
        }
      </form>
    `;
  }
}

define('play-question-form', PlayQuestionForm);

declare global {
  interface HTMLElementTagNameMap {
    'play-question-form': PlayQuestionForm;
  }
}
