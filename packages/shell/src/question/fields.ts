// The native controls with which each type of question is answered.
import type { RichText } from '@playleaf/core/task';
import { asText } from '@playleaf/questions/model';
import { hasMaths } from '@playleaf/questions/rich/maths';
import type { ShownGap, ShownOption, ShownQuestion } from '@playleaf/questions/shown';
import type { Verdict } from '@playleaf/referee/protocol';
import { html, nothing, type TemplateResult } from 'lit';
import { aloud } from './aloud.ts';
import type { Words } from './messages/catalogue.ts';
import './rich-text.ts';

export interface FieldContext {
  t: Words;
  verdict?: Verdict;
}

/** Short options sit side by side where there is room. */
const SHORT_OPTION = 24;

export function fieldName(part: number): string {
  return `part-${part}`;
}

export function richText(value: RichText, t: Words): TemplateResult {
  return html`<play-rich-text .value=${value} .picture=${t('picture')}></play-rich-text>`;
}

export function trueAndFalse(t: Words): ShownOption[] {
  return (['true', 'false'] as const).map((id) => ({ id, text: asText(t(id)) }));
}

export function optionLetter(place: number): string {
  return String.fromCharCode(65 + place);
}

function isSolution({ id, text }: ShownOption, solution: RichText[] = []): boolean {
  const isBoolean = id === 'true' || id === 'false';
  return solution.some((right) =>
    isBoolean ? right.text.toLowerCase() === id : right.text === text.text,
  );
}

type Choices = Extract<ShownGap, { options: unknown }>;

function tiles(
  { type, options, lettered }: Choices,
  name: string,
  { t, verdict }: FieldContext,
): TemplateResult[] {
  return options.map(
    (option, place) => html`
      <label
        class="option ${isSolution(option, verdict?.solution) ? 'solution' : ''}"
        part="option"
      >
        <input
          type=${type === 'multiple' ? 'checkbox' : 'radio'}
          name=${name}
          value=${option.id}
          aria-label=${hasMaths(option.text.text) ? aloud(option.text, t) : nothing}
        />
        ${lettered ? html`<b>${optionLetter(place)}</b>` : nothing} ${richText(option.text, t)}
      </label>
    `,
  );
}

function optionList(choices: Choices, context: FieldContext): TemplateResult {
  const isShort = choices.options.every(
    ({ text }) => text.text.length <= SHORT_OPTION || text.text.startsWith('<img'),
  );
  const known = context.verdict?.solution ? 'revealed' : '';
  return html`<div class="options ${isShort ? 'short' : ''} ${known}">
    ${tiles(choices, fieldName(0), context)}
  </div>`;
}

/** A drop-down list, unless the options hold what such a list cannot show. */
function compactChoice(
  choices: Choices,
  part: number,
  label: string,
  { t }: FieldContext,
): TemplateResult {
  const isPlain = choices.options.every(
    ({ text }) => text.format === 'text' && !hasMaths(text.text),
  );
  if (choices.type === 'multiple' || !isPlain) {
    const role = choices.type === 'multiple' ? 'group' : 'radiogroup';
    return html`<span class="chips" role=${role} aria-label=${label}
      >${tiles(choices, fieldName(part), { t })}</span
    >`;
  }
  return html`
    <select name=${fieldName(part)} aria-label=${label}>
      <option value="">${t('choose')}</option>
      ${choices.options.map(({ id, text }) => html`<option value=${id} dir="auto">${text.text}</option>`)}
    </select>
  `;
}

function changeSign({ currentTarget }: Event): void {
  const input = (currentTarget as Element).parentElement!.querySelector('input')!;
  input.value = input.value.startsWith('-') ? input.value.slice(1) : `-${input.value}`;
  input.focus();
}

function typedField(
  gap: ShownGap,
  part: number,
  label: string,
  t: Words,
  isInline = false,
): TemplateResult {
  const isNumber = gap.type === 'numeric';
  // A phone's number pad may have no minus sign, so there is a button for it.
  const hasPad = isNumber && !isInline;
  return html`
    <span class="typed">
      <input
        type="text"
        name=${fieldName(part)}
        aria-label=${label}
        dir=${isNumber ? 'ltr' : 'auto'}
        inputmode=${hasPad ? 'decimal' : 'text'}
        maxlength="200"
        autocomplete="off"
        autocapitalize="off"
        autocorrect="off"
        spellcheck="false"
      />
      ${isNumber && gap.unit ? html`<span>${gap.unit}</span>` : nothing}
      ${hasPad ? html`<button type="button" class="sign" aria-label=${t('changeSign')} @click=${changeSign}>±</button>` : nothing}
    </span>
  `;
}

/** The controls of a cloze question, as children of the rich text that holds their places. */
export function gapFields(gaps: readonly ShownGap[], context: FieldContext): TemplateResult[] {
  return gaps.map((gap, part) => {
    const label = context.t('gap', { number: part + 1, total: gaps.length });
    const control =
      'options' in gap
        ? compactChoice(gap, part, label, context)
        : typedField(gap, part, label, context.t, true);
    return html`<span class="gap" slot="gap-${part + 1}">${control}</span>`;
  });
}

/** The controls that stand below the prompt. */
export function answerFields(
  shown: ShownQuestion,
  context: FieldContext,
): TemplateResult | typeof nothing {
  const { t } = context;
  switch (shown.type) {
    case 'single':
    case 'multiple':
      return optionList(shown, context);
    case 'truefalse':
      return optionList({ type: 'single', options: trueAndFalse(t) }, context);
    case 'short':
      return typedField(shown, 0, t('yourAnswer'), t);
    case 'numeric':
      return typedField(
        shown,
        0,
        shown.unit ? t('yourAnswerIn', { unit: shown.unit }) : t('yourAnswer'),
        t,
      );
    case 'matching':
      return html`
        <div class="pairs">
          ${shown.prompts.map(
            (prompt, part) => html`
              <div class="pair">
                ${richText(prompt, t)}
                ${compactChoice({ type: 'single', options: shown.options }, part, aloud(prompt, t), context)}
              </div>
            `,
          )}
        </div>
      `;
    case 'cloze':
      return nothing;
  }
}
