// The controls by which questions come into the editor, and by which categories are chosen.
import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { fileButton, isTicked, valueOf } from '../fields.ts';
import { studioIcon } from '../icons.ts';
import type { Words } from '../messages/catalogue.ts';
import { categoriesOf, type Sheet } from './sheet.ts';

export interface Ways {
  file(file: File): unknown;
  openPaste(): void;
  /** Sets the text of the paste box. Undefined closes it. */
  paste(text: string | undefined): void;
  readPasted(): unknown;
  write(): unknown;
}

const SOURCES = ['Kahoot', 'Quizlet', 'Moodle XML', 'Canvas QTI', 'GIFT', 'Aiken', 'Excel', 'CSV'];

function buttons(t: Words, ways: Ways, isFirst: boolean): TemplateResult {
  return html`${fileButton(t(isFirst ? 'chooseFile' : 'addFile'), ways.file, isFirst ? 'primary' : '')}
    <button id="paste" @click=${ways.openPaste}>${studioIcon('paste')} ${t('pasteText')}</button>
    <button id="write" @click=${ways.write}>${studioIcon('add')} ${t('writeQuestion')}</button>
    <slot></slot>`;
}

export function toolbar(t: Words, ways: Ways): TemplateResult {
  return html`<div class="row">${buttons(t, ways, false)}</div>`;
}

export function dropZone(t: Words, ways: Ways): TemplateResult {
  return html`<div class="drop">
    <svg viewBox="0 0 120 84" aria-hidden="true">
      <rect
        class="sheet"
        x="14"
        y="14"
        width="48"
        height="62"
        rx="6"
        transform="rotate(-10 38 45)"
      />
      <rect class="sheet" x="40" y="5" width="54" height="70" rx="6" />
      <path class="lines" d="M50 20h34M60 35h22M60 48h16M60 61h14" />
      <path class="ticks" d="M49 35l2.5 3 4-6" />
      <path class="lines" d="M52 48v.1M52 61v.1" />
      <circle cx="94" cy="64" r="16" />
      <path class="arrow" d="M94 72V57M87 63l7-7 7 7" />
    </svg>
    <h3>${t('dropHere')}</h3>
    <div class="row">${buttons(t, ways, true)}</div>
    <p class="row">${SOURCES.map((name) => html`<span class="badge">${name}</span>`)}</p>
  </div>`;
}

export function pasteBox(text: string, t: Words, ways: Ways): TemplateResult {
  return html`<div class="card stack">
    <label class="field">
      <span>${t('pasteLabel')}</span>
      <textarea
        id="pasted"
        class="code"
        rows="7"
        dir="auto"
        placeholder=${t('pasteExample')}
        .value=${live(text)}
        @input=${(event: Event) => ways.paste(valueOf(event))}
      ></textarea>
    </label>
    <div class="row">
      <button class="primary" @click=${ways.readPasted}>${t('readText')}</button>
      <button @click=${() => ways.paste(undefined)}>${t('cancel')}</button>
    </div>
  </div>`;
}

export function categoryChips(sheet: Sheet, t: Words, skip: (names: string[]) => void): unknown {
  const categories = [...categoriesOf(sheet)];
  const { skipped } = sheet;
  if (categories.length < 2 && skipped.length === 0) return nothing;
  const chip = ([name, size]: [string, number]): TemplateResult => {
    const toggle = (event: Event): void =>
      skip(isTicked(event) ? skipped.filter((other) => other !== name) : [...skipped, name]);
    return html`<label class="chip">
      <input type="checkbox" .checked=${live(!skipped.includes(name))} @change=${toggle} />
      ${name.replaceAll('/', ' › ') || t('noCategory')} <span class="muted">${size}</span>
    </label>`;
  };
  return html`<div class="row" role="group" aria-label=${t('categories')}>
    ${categories.map(chip)}
  </div>`;
}
