// The small parts that the studio's forms are made of.
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { studioIcon } from './icons.ts';

export type Labelled<T extends string> = readonly (readonly [value: T, label: string])[];

export function valueOf(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

export function isTicked(event: Event): boolean {
  return (event.target as HTMLInputElement).checked;
}

export function options<T extends string>(values: Labelled<T>, chosen?: T): TemplateResult[] {
  return values.map(
    ([value, label]) =>
      html`<option value=${value} .selected=${live(value === chosen)}>${label}</option>`,
  );
}

export function selectField<T extends string>(
  label: string,
  values: Labelled<T>,
  chosen: T | undefined,
  choose: (value: T) => void,
): TemplateResult {
  return html`<label class="field">
    <span>${label}</span>
    <select @change=${(event: Event) => choose(valueOf(event) as T)}>
      ${options(values, chosen)}
    </select>
  </label>`;
}

/** Radio buttons that look like one switch. The caller puts them in a labelled fieldset. */
export function segments<T extends string>(
  name: string,
  values: Labelled<T>,
  chosen: T | undefined,
  choose: (value: T) => void,
): TemplateResult {
  const segment = ([value, label]: Labelled<T>[number]): TemplateResult =>
    html`<label>
      <input
        type="radio"
        name=${name}
        .checked=${live(value === chosen)}
        @change=${() => choose(value)}
      />
      <span>${label}</span>
    </label>`;
  return html`<div class="segments">${values.map(segment)}</div>`;
}

export function iconButton(
  name: Parameters<typeof studioIcon>[0],
  label: string,
  press: () => unknown,
): TemplateResult {
  return html`<button
    type="button"
    class="icon ${name}"
    aria-label=${label}
    title=${label}
    @click=${press}
  >
    ${studioIcon(name)}
  </button>`;
}

/** No filter by extension: files are told by their content. */
export function fileButton(
  label: string,
  take: (file: File) => unknown,
  classes = '',
): TemplateResult {
  const chosen = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    if (input.files?.[0]) take(input.files[0]);
    input.value = '';
  };
  const open = (event: Event): void =>
    ((event.currentTarget as Element).nextElementSibling as HTMLElement).click();
  return html`<button type="button" class=${classes} @click=${open}>
      ${studioIcon('upload')} ${label}
    </button>
    <input type="file" hidden @change=${chosen} />`;
}

export function note(
  content: unknown,
  tone: 'info' | 'warning' | 'error' = 'info',
): TemplateResult {
  return html`<div class="note ${tone}">
    ${studioIcon(tone === 'info' ? 'info' : 'warning')}
    <div>${content}</div>
  </div>`;
}

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
