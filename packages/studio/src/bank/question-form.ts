import type { Worded } from '@playleaf/core/phrase';
import type { RichText } from '@playleaf/core/task';
import type { BankProblem } from '@playleaf/questions/bank';
import { QUESTION_TYPES, type Question } from '@playleaf/questions/model';
import { readQuestions } from '@playleaf/questions/read';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { note, selectField, valueOf } from '../fields.ts';
import type { WordedElement } from '../messages/worded-element.ts';
import { PictureNames, withGapsFitted, withType } from './edits.ts';
import { keyFields } from './key-fields.ts';

interface Owner {
  change(question: Question): void;
  keep(question: Question, warnings: BankProblem[]): void;
  cancel(): void;
}

/** The form in which one question is written or corrected. */
export class QuestionForm {
  readonly #host: WordedElement;
  readonly #owner: Owner;
  readonly #pictures = new PictureNames();
  #fault?: { question: Question; words: Worded };

  constructor(host: WordedElement, owner: Owner) {
    this.#host = host;
    this.#owner = owner;
  }

  /** The question goes through the same reader as a file, which checks and sanitises it. */
  async submit(question: Question): Promise<boolean> {
    const whole = { ...question, category: question.category?.trim() || undefined };
    const { questions, problems } = await readQuestions([whole]);
    const placeless = problems.map(({ place, line, ...problem }) => problem);
    if (questions[0]) this.#owner.keep(questions[0], placeless);
    else {
      this.#fault = { question, words: problems[0]! };
      await this.#host.focusOn('.fault');
    }
    return questions.length > 0;
  }

  #text(
    label: string,
    value: RichText | undefined,
    set: (value: RichText) => void,
    id?: string,
  ): TemplateResult {
    const shown = value ? this.#pictures.shorten(value) : '';
    return html`<label class="field">
      <span>${label}${value?.format === 'html' ? ' (HTML)' : ''}</span>
      <textarea
        id=${id ?? nothing}
        rows="2"
        dir="auto"
        .value=${live(shown)}
        @input=${(event: Event) => set(this.#pictures.restore(value, valueOf(event)))}
      ></textarea>
    </label>`;
  }

  render(question: Question, categories: string[]): TemplateResult {
    const { t } = this.#host;
    const { change, cancel } = this.#owner;
    const edit = (part: Partial<Question>): void =>
      change(withGapsFitted({ ...question, ...part } as Question));
    const types = QUESTION_TYPES.map((type) => [type, t(`type.${type}`)] as const);
    const submit = (event: Event): void => {
      event.preventDefault();
      void this.submit(question);
    };
    const fault = this.#fault?.question === question ? this.#fault.words : undefined;
    return html`<form class="card stack writing" @submit=${submit}>
      ${question.instructions ? this.#text(t('instructions'), question.instructions, (instructions) => edit({ instructions })) : nothing}
      ${this.#text(t('question'), question.prompt, (prompt) => edit({ prompt }), 'prompt')}
      <div class="columns">
        ${selectField(t('questionType'), types, question.type, (type) => change(withGapsFitted(withType(question, type))))}
        <label class="field">
          <span>${t('category')}</span>
          <input
            list="categories"
            .value=${live(question.category ?? '')}
            @input=${(event: Event) => edit({ category: valueOf(event) })}
          />
        </label>
        <datalist id="categories">
          ${categories.map((name) => html`<option value=${name}></option>`)}
        </datalist>
      </div>
      ${keyFields({ key: question, change: edit, t, pictures: this.#pictures, name: 'right' })}
      ${this.#text(t('feedback'), question.feedback, (feedback) => edit({ feedback }))}
      ${fault ? html`<div class="fault" role="alert" tabindex="-1">${note(this.#host.tell(fault), 'error')}</div>` : nothing}
      <div class="row">
        <button class="primary">${t('keepQuestion')}</button>
        <button type="button" @click=${cancel}>${t('cancel')}</button>
      </div>
    </form>`;
  }
}
