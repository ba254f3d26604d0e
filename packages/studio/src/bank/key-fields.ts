// The fields in which the answers of each type of question are written.
import { asText, isFullCredit } from '@playleaf/questions/model';
import type * as Model from '@playleaf/questions/model';
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { iconButton, isTicked, segments, selectField, valueOf } from '../fields.ts';
import { studioIcon } from '../icons.ts';
import type { Words } from '../messages/catalogue.ts';
import { withRightOptions, withType, type PictureNames } from './edits.ts';

export interface KeyForm<K extends Model.Key = Model.Key> {
  key: K;
  change(key: Model.Key): void;
  t: Words;
  pictures: PictureNames;
  /** Tells the radio groups of a cloze's gaps apart. */
  name: string;
}

const GAP_TYPES = ['short', 'numeric', 'single', 'multiple'] as const;

function textInput(label: string, value: string, set: (value: string) => void): TemplateResult {
  return html`<input
    class="grow"
    dir="auto"
    autocomplete="off"
    aria-label=${label}
    placeholder=${label}
    .value=${live(value)}
    @input=${(event: Event) => set(valueOf(event))}
  />`;
}

/** One row for each entry, with buttons that remove it and add another. */
function rows<T>(
  t: Words,
  list: T[],
  blank: T,
  set: (list: T[]) => void,
  fields: (entry: T, change: (part: Partial<T>) => void, number: number) => unknown,
): TemplateResult {
  const row = (entry: T, at: number): TemplateResult =>
    html`<div class="answer">
      ${fields(entry, (part) => set(list.with(at, { ...entry, ...part })), at + 1)}
      ${iconButton('delete', t('removeAnswer', { number: at + 1 }), () => set(list.toSpliced(at, 1)))}
    </div>`;
  return html`${list.map(row)}
    <div>
      <button type="button" class="quiet" @click=${() => set([...list, blank])}>
        ${studioIcon('add')} ${t('addAnswer')}
      </button>
    </div>`;
}

function choiceFields(form: KeyForm<Model.SingleKey | Model.MultipleKey>): TemplateResult {
  const { key, change, t, pictures, name } = form;
  const several = key.type === 'multiple';
  const isRight = ({ credit }: Model.Option): boolean =>
    several ? credit > 0 : isFullCredit(credit);
  const set = (options: Model.Option[]): void => {
    const isResized = several && options.length !== key.options.length;
    change({
      ...key,
      options: isResized ? withRightOptions(options, options.map(isRight), true) : options,
    });
  };
  const mark = (at: number, ticked: boolean): void => {
    const right = key.options.map((option) => several && isRight(option)).with(at, ticked);
    set(withRightOptions(key.options, right, several));
  };
  return rows(
    t,
    key.options,
    { text: asText(''), credit: 0 },
    set,
    (option, edit, number) =>
      html`<input
          type=${several ? 'checkbox' : 'radio'}
          name=${name}
          aria-label=${t('isRight', { number })}
          .checked=${live(isRight(option))}
          @change=${(event: Event) => mark(number - 1, isTicked(event))}
        />
        ${textInput(t('answer', { number }), pictures.shorten(option.text), (text) => edit({ text: pictures.restore(option.text, text) }))}`,
  );
}

const creditOf = ({ credit }: Model.Graded): unknown =>
  isFullCredit(credit) ? nothing : html`<span class="badge">${Math.round(credit * 100)}%</span>`;

function typedFields({ key, change, t }: KeyForm<Model.ShortKey>): TemplateResult {
  const set = (answers: Model.TypedAnswer[]): void => change({ ...key, answers });
  return html`${rows(t, key.answers, { text: '', credit: 1 }, set, (answer, edit, number) => [
      textInput(t('answer', { number }), answer.text, (text) => edit({ text })),
      creditOf(answer),
    ])}
    <label class="check">
      <input
        type="checkbox"
        .checked=${live(key.caseSensitive ?? false)}
        @change=${(event: Event) => change({ ...key, caseSensitive: isTicked(event) })}
      />
      ${t('caseMatters')}
    </label>`;
}

function numberFields({ key, change, t }: KeyForm<Model.NumericKey>): TemplateResult {
  const set = (answers: Model.NumericAnswer[]): void => change({ ...key, answers });
  // On `change`, since "-" and "1e" are not numbers yet. Without a value, an answer fits any number.
  const field = (
    label: string,
    value: number | undefined,
    required: boolean,
    edit: (value?: number) => void,
  ): TemplateResult =>
    html`<input
      class="grow"
      type="number"
      step="any"
      aria-label=${label}
      placeholder=${label}
      ?required=${required}
      .value=${String(value ?? '')}
      @change=${(event: Event) => edit(valueOf(event) === '' ? undefined : Number(valueOf(event)))}
    />`;
  return rows(
    t,
    key.answers,
    { value: 0, tolerance: 0, credit: 1 },
    set,
    (answer, edit, number) => [
      field(t('answer', { number }), answer.value, answer.credit > 0, (value) => edit({ value })),
      html`<span aria-hidden="true">±</span>`,
      field(t('tolerance', { number }), answer.tolerance, false, (value = 0) =>
        edit({ tolerance: Math.abs(value) }),
      ),
      creditOf(answer),
    ],
  );
}

function pairFields({ key, change, t, pictures }: KeyForm<Model.MatchingKey>): TemplateResult {
  const set = (pairs: Model.Pair[]): void => change({ ...key, pairs });
  return html`${rows(
      t,
      key.pairs,
      { prompt: asText(''), answer: '' },
      set,
      (pair, edit, number) => [
        textInput(t('pairItem', { number }), pictures.shorten(pair.prompt), (text) =>
          edit({ prompt: pictures.restore(pair.prompt, text) }),
        ),
        textInput(t('pairMatch', { number }), pair.answer, (answer) => edit({ answer })),
      ],
    )}
    <label class="field">
      <span>${t('distractors')}</span>
      <textarea
        rows="2"
        .value=${key.distractors?.join('\n') ?? ''}
        @change=${(event: Event) => change({ ...key, distractors: valueOf(event).split('\n') })}
      ></textarea>
    </label>`;
}

function gapFields(form: KeyForm<Model.ClozeKey>): TemplateResult[] {
  const { key, change, t } = form;
  const types = GAP_TYPES.map((type) => [type, t(`type.${type}`)] as const);
  return key.gaps.map((gap, at) => {
    const set = (changed: Model.Key): void =>
      change({ ...key, gaps: key.gaps.with(at, changed as Model.Gap) });
    return html`<div class="card stack">
      ${selectField(t('gap', { number: at + 1 }), types, gap.type, (type) => set(withType(gap, type)))}
      ${keyFields({ ...form, key: gap, change: set, name: `gap-${at}` })}
    </div>`;
  });
}

function fieldsOf(form: KeyForm): unknown {
  const { key, change, t, name } = form;
  switch (key.type) {
    case 'single':
    case 'multiple':
      return choiceFields({ ...form, key });
    case 'short':
      return typedFields({ ...form, key });
    case 'numeric':
      return numberFields({ ...form, key });
    case 'matching':
      return pairFields({ ...form, key });
    case 'cloze':
      return gapFields({ ...form, key });
    case 'truefalse': {
      const values = [
        ['true', t('true')],
        ['false', t('false')],
      ] as const;
      return segments<string>(name, values, String(key.answer), (word) =>
        change({ ...key, answer: word === 'true' }),
      );
    }
  }
}

export function keyFields(form: KeyForm): TemplateResult {
  return html`<fieldset class="field">
    <legend>${form.t(`key.${form.key.type}`)}</legend>
    ${fieldsOf(form)}
  </fieldset>`;
}
