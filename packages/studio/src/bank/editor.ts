import type { Question } from '@playleaf/questions/model';
import type { QuestionSource } from '@playleaf/questions/read';
import { summarise } from '@playleaf/questions/summary';
import { define } from '@playleaf/shell/define';
import { controlStyles } from '@playleaf/shell/styles/controls';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { isTicked, valueOf } from '../fields.ts';
import { WordedElement } from '../messages/worded-element.ts';
import { formStyles } from '../styles/forms.ts';
import { bankStyles } from './editor.styles.ts';
import { blankQuestion } from './edits.ts';
import { Intake } from './intake.ts';
import { itemCard } from './item-card.ts';
import { QuestionForm } from './question-form.ts';
import {
  categoriesOf,
  chosenQuestions,
  EMPTY_SHEET,
  sheetOf,
  withoutItem,
  withQuestion,
} from './sheet.ts';
import type { Item, Sheet } from './sheet.ts';
import { categoryChips, dropZone, pasteBox, toolbar, type Ways } from './ways-in.ts';

const PAGE = 40;

/**
 * A question bank: drop a file, paste or type, then correct what was read and choose categories.
 * It takes the `--play-*` properties of the Playleaf element around it.
 *
 * @fires change - After each edit. `detail` is `questions`.
 * @fires file-read - A file gave questions. `detail` is its name.
 * @slot - More ways to get questions, beside the editor's own.
 */
export class BankEditor extends WordedElement {
  static override styles = [controlStyles, formStyles, bankStyles];
  static override properties = { sheet: { attribute: false } };

  /** All that is being edited, as JSON: also problems, left-out categories and half-written text. */
  declare sheet: Sheet;

  readonly #intake = new Intake(this);
  readonly #form = new QuestionForm(this, {
    change: (question) =>
      this.commit({ ...this.sheet, writing: { ...this.sheet.writing, question } }),
    keep: (question, warnings) => {
      const key = this.sheet.writing?.key;
      this.#closeForm(withQuestion(this.sheet, key, question, warnings), this.t('kept'));
    },
    cancel: () => this.#closeForm(this.sheet),
  });
  #chosen?: { items: Item[]; skipped: string[]; questions: Question[] };
  #reading?: Promise<boolean>;
  #said = '';
  #undo?: Sheet;
  #search = '';
  #onlyProblems = false;
  #shown = PAGE;
  #isDragging = false;

  constructor() {
    super();
    this.sheet = EMPTY_SHEET;
  }

  /** The playable questions of the chosen categories. Setting others starts afresh. */
  get questions(): Question[] {
    const { items, skipped } = this.sheet;
    if (this.#chosen?.items !== items || this.#chosen.skipped !== skipped) {
      this.#chosen = { items, skipped, questions: chosenQuestions(this.sheet) };
    }
    return this.#chosen.questions;
  }

  set questions(questions: readonly Question[] | undefined) {
    const mine = this.questions;
    if (questions === mine || JSON.stringify(questions ?? []) === JSON.stringify(mine)) return;
    this.#intake.forget();
    this.#undo = undefined;
    this.sheet = sheetOf(questions ?? []);
  }

  /** Adds the questions of a file, of text, or in Playleaf's JSON. Resolves to whether it had any. */
  async add(source: File | QuestionSource, name?: string): Promise<boolean> {
    const isFile = source instanceof File;
    if (!(await this.#intake.take(source, isFile ? source.name : name))) return false;
    if (isFile) this.dispatchEvent(new CustomEvent('file-read', { detail: source.name }));
    await this.focusOn('h3');
    return true;
  }

  /** Keeps what is half written. Resolves to false, with the reason shown, where it cannot. */
  async settle(): Promise<boolean> {
    if (this.sheet.pasted?.trim() && !(await this.#readPasted())) return false;
    const { writing } = this.sheet;
    return !writing?.question.prompt.text.trim() || this.#form.submit(writing.question);
  }

  /** @internal */
  commit(sheet: Sheet, said = '', undo?: Sheet): void {
    this.sheet = sheet;
    this.#said = said;
    this.#undo = undo;
    this.requestUpdate();
    this.dispatchEvent(new CustomEvent('change', { detail: this.questions }));
  }

  /** Moving on while the text is still being read must not add its questions twice. */
  #readPasted(): Promise<boolean> {
    return (this.#reading ??= this.#addPasted().finally(() => (this.#reading = undefined)));
  }

  async #addPasted(): Promise<boolean> {
    if (!(await this.add(this.sheet.pasted!))) return false;
    this.commit({ ...this.sheet, pasted: undefined }, this.#said);
    return true;
  }

  async #write(key: number | undefined, question: Question): Promise<void> {
    if (!(await this.settle())) return;
    this.commit({ ...this.sheet, writing: { key, question } });
    await this.focusOn('#prompt');
  }

  #closeForm(sheet: Sheet, said?: string): void {
    const key = sheet.writing?.key;
    this.commit({ ...sheet, writing: undefined }, said);
    void this.focusOn(key === undefined ? '#write' : `#item-${key} .edit`);
  }

  #remove(sheet: Sheet, said: string): void {
    this.commit(sheet, said, this.sheet);
    void this.focusOn('#undo');
  }

  #drag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    this.#isDragging = event.type === 'dragover';
    this.requestUpdate();
    if (event.type === 'drop') void this.#addAll([...event.dataTransfer.files]);
  }

  async #addAll(files: File[]): Promise<void> {
    for (const file of files) if (!(await this.add(file))) return;
  }

  #matches({ question, problems }: Item, onlyProblems: boolean): boolean {
    if (onlyProblems && problems.length === 0) return false;
    if (!question) return true;
    if (this.sheet.skipped.includes(question.category ?? '')) return false;
    if (!this.#search) return true;
    const { prompt, options, correct } = summarise(question);
    return [prompt, ...options, ...correct]
      .join(' ')
      .toLowerCase()
      .includes(this.#search.toLowerCase());
  }

  #item(item: Item, number: number, form: unknown): TemplateResult {
    const { key, question, remains, problems } = item;
    const card = (): TemplateResult =>
      itemCard(item, number, this, {
        edit: () => void this.#write(key, question ?? remains ?? blankQuestion()),
        remove: () =>
          this.#remove(withoutItem(this.sheet, key), this.t('deletedQuestion', { number })),
        setDifficulty: (difficulty) =>
          this.commit(withQuestion(this.sheet, key, { ...question!, difficulty }, problems)),
      });
    return html`<li id="item-${key}">${this.sheet.writing?.key === key ? form : card()}</li>`;
  }

  #list(form: unknown): TemplateResult {
    const { t, sheet } = this;
    const troubled = sheet.items.filter(({ problems }) => problems.length > 0).length;
    const found = sheet.items
      .map((item, at) => ({ item, number: at + 1 }))
      .filter(
        ({ item }) =>
          item.key === sheet.writing?.key ||
          this.#matches(item, this.#onlyProblems && troubled > 0),
      );
    const then = (change: (event: Event) => unknown) => (event: Event) => {
      change(event);
      this.requestUpdate();
    };
    const filter = html`<label class="chip trouble">
      <input
        type="checkbox"
        .checked=${live(this.#onlyProblems)}
        @change=${then((event) => (this.#onlyProblems = isTicked(event)))}
      />
      ${t('needLook', { count: troubled })}
    </label>`;
    return html`<div class="row">
        <h3 tabindex="-1">${t('questionCount', { count: this.questions.length })}</h3>
        ${troubled > 0 ? filter : nothing}
        <span class="grow"></span>
        <input
          type="search"
          aria-label=${t('search')}
          placeholder=${t('search')}
          .value=${live(this.#search)}
          @input=${then((event) => (this.#search = valueOf(event)))}
        />
        <button class="quiet" @click=${this.#clear}>${t('removeAll')}</button>
      </div>
      ${categoryChips(sheet, t, (skipped) => this.commit({ ...sheet, skipped }))}
      <ol class="items">
        ${repeat(
          found.slice(0, this.#shown),
          ({ item }) => item.key,
          ({ item, number }) => this.#item(item, number, form),
        )}
      </ol>
      ${found.length === 0 ? html`<p class="muted">${t('nothingFound')}</p>` : nothing}
      ${found.length > this.#shown ? html`<button @click=${then(() => (this.#shown += PAGE * 2))}>${t('showMore', { count: found.length - this.#shown })}</button>` : nothing}`;
  }

  #clear(): void {
    this.#intake.forget();
    this.#remove(EMPTY_SHEET, this.t('removedAll'));
  }

  #restore(): void {
    this.commit(this.#undo!);
    void this.focusOn('h3');
  }

  protected override render(): TemplateResult {
    const { t, sheet } = this;
    const { writing, pasted, items } = sheet;
    const ways: Ways = {
      file: (file) => this.add(file),
      paste: (text) => {
        this.commit({ ...this.sheet, pasted: text });
        void this.focusOn(text === undefined ? '#paste' : '#pasted');
      },
      openPaste: () => ways.paste(pasted ?? ''),
      readPasted: () => this.#readPasted(),
      write: () => this.#write(undefined, blankQuestion(items.at(-1)?.question?.category)),
    };
    const form =
      writing &&
      this.#form.render(writing.question, [...categoriesOf(sheet).keys()].filter(Boolean));
    const isBlank = items.length === 0 && !writing && pasted === undefined;
    return html`<div
      class="stack bank ${this.#isDragging ? 'dragging' : ''}"
      aria-busy=${this.#intake.isBusy}
      @dragover=${this.#drag}
      @dragleave=${this.#drag}
      @drop=${this.#drag}
    >
      ${isBlank ? dropZone(t, ways) : toolbar(t, ways)}
      <div class="row said">
        <span role="status">${this.#intake.isBusy ? t('reading') : this.#said}</span>
        ${this.#undo ? html`<button id="undo" class="quiet" @click=${this.#restore}>${t('undo')}</button>` : nothing}
      </div>
      ${pasted === undefined ? nothing : pasteBox(pasted, t, ways)} ${this.#intake.render()}
      ${writing?.key === undefined ? form : nothing}
      ${items.length > 0 ? this.#list(form) : nothing}
    </div>`;
  }
}

define('play-bank-editor', BankEditor);

declare global {
  interface HTMLElementTagNameMap {
    'play-bank-editor': BankEditor;
  }
}
