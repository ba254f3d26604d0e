// A `data` setting that is a list of like entries, edited as a card for each in place of its JSON.
import { isJsonObject, type Json, type JsonObject } from '@playleaf/core/json';
import type { EntryField } from '@playleaf/core/settings';
import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { iconButton, isTicked, valueOf } from '../fields.ts';
import { studioIcon } from '../icons.ts';
import type { Words } from '../messages/catalogue.ts';

export interface ListField {
  id: string;
  fields: Readonly<Record<string, EntryField>>;
  entries: readonly JsonObject[];
  t: Words;
  change(entries: JsonObject[] | undefined): void;
  /** Moves the focus to this selector once the change is drawn. */
  focus(selector: string): void;
}

/** Undefined for a value of another shape, which is shown as text so that nothing of it is lost. */
export function entriesOf(value: Json | undefined): JsonObject[] | undefined {
  if (value === undefined) return [];
  return Array.isArray(value) && value.every(isJsonObject) ? value : undefined;
}

function control(
  { label, kind }: EntryField,
  value: Json | undefined,
  set: (value: Json) => void,
): TemplateResult {
  if (kind === 'toggle') {
    return html`<label class="check">
      <input
        type="checkbox"
        .checked=${live(value === true)}
        @change=${(event: Event) => set(isTicked(event))}
      />
      ${label}
    </label>`;
  }
  const text = [value ?? ''].flat().join('\n');
  return html`<label class="field">
    <span>${label}</span>
    <textarea
      class="code"
      rows=${Math.min(6, text.split('\n').length)}
      spellcheck="false"
      dir="auto"
      .value=${live(text)}
      @input=${(event: Event) => set(valueOf(event))}
    ></textarea>
  </label>`;
}

export function listField({ id, fields, entries, t, change, focus }: ListField): TemplateResult {
  const tidied = (entry: JsonObject): JsonObject =>
    Object.fromEntries(
      Object.entries(entry).filter(
        ([name, value]) => (value !== '' && value !== false) || fields[name]?.required,
      ),
    );
  const card = (entry: JsonObject, at: number): TemplateResult => {
    const remove = (): void => {
      change(entries.length > 1 ? entries.toSpliced(at, 1) : undefined);
      focus(`#${id}`);
    };
    const controls = Object.entries(fields).map(([name, field]) =>
      control(field, entry[name], (value) =>
        change(entries.with(at, tidied({ ...entry, [name]: value }))),
      ),
    );
    return html`<fieldset
      class="card entry"
      id="${id}-${at}"
      aria-label=${t('entry', { number: at + 1 })}
    >
      ${controls} ${iconButton('delete', t('removeEntry', { number: at + 1 }), remove)}
    </fieldset>`;
  };
  const add = (): void => {
    change([...entries, tidied(Object.fromEntries(Object.keys(fields).map((name) => [name, ''])))]);
    focus(`#${id}-${entries.length} textarea`);
  };
  return html`${entries.map(card)}
    <div>
      <button id=${id} type="button" @click=${add}>${studioIcon('add')} ${t('addEntry')}</button>
    </div>`;
}
