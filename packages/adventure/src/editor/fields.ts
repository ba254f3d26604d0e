// Native controls, each tied to a field of the adventure by the path that the checker uses for it.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { LIMITS, type Adventure } from '../format/adventure.ts';
import { findingInWords } from '../rules/finding-words.ts';
import { fieldPath } from '../rules/finding.ts';
import type { Desk } from './desk.ts';

export interface Labelled {
  path: string;
  label: string;
  help?: string;
}

interface Bound<T> extends Labelled {
  value: T;
  set(draft: Adventure, value: T): unknown;
}

export const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;

export function faultsAt(desk: Desk, path: string): string[] {
  const findings = desk.isChecked ? desk.analysis.findings : [];
  return findings
    .filter(({ field }) => fieldPath(field) === path)
    .map((finding) => findingInWords(finding, desk.t));
}

/** What describes the control of `path`, which names it by the id `about-PATH`. */
export function about(desk: Desk, { path, help }: Omit<Labelled, 'label'>): TemplateResult {
  return html`<div class="about" id="about-${path}">
    ${faultsAt(desk, path).map((fault) => html`<p class="bad">${fault}</p>`)}
    ${help ? html`<p class="muted">${help}</p>` : nothing}
  </div>`;
}

export function labelled(desk: Desk, field: Labelled, control: TemplateResult): TemplateResult {
  return html`<div class="field">
    <label for=${field.path}>${field.label}</label>${control}${about(desk, field)}
  </div>`;
}

export function textField(
  desk: Desk,
  field: Bound<string> & { list?: string; most?: number },
): TemplateResult {
  const { path, value, list, most = LIMITS.name } = field;
  const input = (event: Event): void =>
    desk.edit((draft) => field.set(draft, valueOf(event)), path);
  return labelled(
    desk,
    field,
    html`<input
      type="text"
      dir="auto"
      autocomplete="off"
      id=${path}
      data-field=${path}
      data-live
      aria-describedby="about-${path}"
      aria-invalid=${faultsAt(desk, path).length > 0}
      maxlength=${most}
      list=${list ?? nothing}
      .value=${live(value)}
      @input=${input}
    />`,
  );
}

export function proseField(desk: Desk, field: Bound<string>): TemplateResult {
  const { path, value } = field;
  const input = (event: Event): void =>
    desk.edit((draft) => field.set(draft, valueOf(event)), path);
  return labelled(
    desk,
    field,
    html`<textarea
      dir="auto"
      rows="3"
      id=${path}
      data-field=${path}
      data-live
      aria-describedby="about-${path}"
      aria-invalid=${faultsAt(desk, path).length > 0}
      maxlength=${LIMITS.text}
      .value=${live(value)}
      @input=${input}
    ></textarea>`,
  );
}

/** A whole number, held within its range. Empty is undefined. */
export function numberField(
  desk: Desk,
  field: Bound<number | undefined> & { min: number; max: number },
): TemplateResult {
  const { path, value, min, max } = field;
  const change = (event: Event): void => {
    const typed = valueOf(event);
    const number = typed ? Math.min(max, Math.max(min, Math.round(Number(typed)))) : undefined;
    desk.edit((draft) => field.set(draft, number), path);
  };
  return labelled(
    desk,
    field,
    html`<input
      type="number"
      id=${path}
      data-field=${path}
      min=${min}
      max=${max}
      .value=${live(String(value ?? ''))}
      @change=${change}
    />`,
  );
}

export type Choices<T> = readonly (readonly [value: T, label: string])[];

/** A select that is about the editor itself, and so leaves no step to undo. */
export function picker<T extends string>(
  desk: Desk,
  field: Labelled & { value: T; choices: Choices<T>; pick(value: T): void },
): TemplateResult {
  const { path, value, choices } = field;
  const change = (event: Event): void => {
    field.pick(valueOf(event) as T);
    desk.host.requestUpdate();
  };
  return labelled(
    desk,
    field,
    html`<select
      id=${path}
      data-field=${path}
      aria-describedby="about-${path}"
      aria-invalid=${faultsAt(desk, path).length > 0}
      @change=${change}
    >
      ${choices.map(([one, label]) => html`<option value=${one} .selected=${live(one === value)}>${label}</option>`)}
    </select>`,
  );
}

export function selectField<T extends string>(
  desk: Desk,
  field: Bound<T> & { choices: Choices<T> },
): TemplateResult {
  const pick = (value: T): void => desk.edit((draft) => field.set(draft, value), field.path);
  return picker(desk, { ...field, pick });
}

export function checkField(desk: Desk, field: Bound<boolean>): TemplateResult {
  const { path, label, value } = field;
  return html`<div>
    <label class="check"
      ><input
        type="checkbox"
        data-field=${path}
        aria-describedby="about-${path}"
        .checked=${live(value)}
        @change=${() => desk.edit((draft) => field.set(draft, !value))}
      />${label}</label
    >
    ${about(desk, field)}
  </div>`;
}
