import type { Worded } from '@playleaf/core/phrase';
import { placedProblem, type Choice, type ReadOptions } from '@playleaf/questions/bank';
import { LIMITS } from '@playleaf/questions/limits';
import { readPlacedQuestions, type QuestionSource } from '@playleaf/questions/read';
import { asProblem } from '@playleaf/shell/events';
import { inLanguage } from '@playleaf/shell/problems/in-language';
import { html, nothing, type TemplateResult } from 'lit';
import { note, selectField } from '../fields.ts';
import type { WordedElement } from '../messages/worded-element.ts';
import { choicesOf, withReading, type Sheet } from './sheet.ts';

interface Owner extends WordedElement {
  sheet: Sheet;
  commit(sheet: Sheet, said?: string): void;
}

interface Reading {
  source: QuestionSource;
  name?: string;
  options: ReadOptions;
  choices: Choice[];
  /** The items that it added, which another reading of the same source replaces. */
  keys: Set<number>;
}

/** An `<option>` takes only text, so the labels are translated before they are shown. */
async function translated(choice: Choice, locale: string): Promise<Choice> {
  const values = choice.values.map(async ({ value, label, phrase }) => {
    const { text } = await inLanguage({ message: label, phrase }, locale);
    return { value, label: text };
  });
  return { ...choice, values: await Promise.all(values) };
}

/** Brings files and pasted text into a sheet, and reads the last one again when a choice is made. */
export class Intake {
  readonly #owner: Owner;
  #last?: Reading;
  #failure?: Worded;
  isBusy = false;

  constructor(owner: Owner) {
    this.#owner = owner;
  }

  forget(): void {
    this.#last = this.#failure = undefined;
  }

  /** Resolves to whether anything was added. */
  async take(given: File | QuestionSource, name?: string): Promise<boolean> {
    this.isBusy = true;
    this.#owner.requestUpdate();
    try {
      // One byte over the limit is enough for the reader to refuse a file.
      const source =
        given instanceof File ? await given.slice(0, LIMITS.fileBytes + 1).arrayBuffer() : given;
      const reading = { source, name, options: {}, choices: [], keys: new Set<number>() };
      return await this.#read(reading);
    } catch (error) {
      this.#failure = asProblem(error);
      return false;
    } finally {
      this.isBusy = false;
      this.#owner.requestUpdate();
    }
  }

  async #read(reading: Reading): Promise<boolean> {
    const owner = this.#owner;
    const bank = await readPlacedQuestions(reading.source, reading.options);
    const choices = await Promise.all(
      choicesOf(bank).map((one) => translated(one, owner.shownLocale)),
    );
    const items = owner.sheet.items.filter(({ key }) => !reading.keys.has(key));
    const before = { ...owner.sheet, items, notes: [] };
    const isUsable = bank.questions.length + bank.refused.length > 0;
    const after = isUsable ? withReading(before, bank) : before;
    // A choice that has been made is no longer a problem of the reading, but can still be changed.
    const offered = new Map([...reading.choices, ...choices].map((one) => [one.option, one]));
    const keys = new Set(after.items.slice(items.length).map(({ key }) => key));
    this.#last = { ...reading, choices: [...offered.values()], keys };
    this.#failure = isUsable ? undefined : placedProblem(bank.problems[0]!);
    const count = bank.questions.length;
    const { name } = reading;
    const said = name ? owner.t('readFrom', { count, name }) : owner.t('read', { count });
    owner.commit(after, isUsable ? said : undefined);
    return isUsable;
  }

  #choice(reading: Reading, { option, chosen, values }: Choice): TemplateResult {
    const { t } = this.#owner;
    const current = reading.options[option] ?? chosen;
    const labelled = values.map(({ value, label }) => [value, label] as const);
    const all = current === undefined ? [['', t('choose')] as const, ...labelled] : labelled;
    return selectField<string>(t(`choice.${option}`), all, current ?? '', (value) => {
      if (value) void this.#read({ ...reading, options: { ...reading.options, [option]: value } });
    });
  }

  render(): TemplateResult {
    const last = this.#last;
    const { tell } = this.#owner;
    return html`${this.#failure ? html`<div role="alert">${note(tell(this.#failure), 'error')}</div>` : nothing}
    ${this.#owner.sheet.notes.map((problem) => note(tell(placedProblem(problem)), problem.severity))}
    ${last?.choices.length ? html`<div class="card columns">${last.choices.map((choice) => this.#choice(last, choice))}</div>` : nothing}`;
  }
}
