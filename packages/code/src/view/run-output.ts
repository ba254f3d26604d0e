import { define } from '@playleaf/shell/define';
import { controlStyles } from '@playleaf/shell/styles/controls';
import { css, html, LitElement, nothing, unsafeCSS, type TemplateResult } from 'lit';
import type { Words } from '../messages/catalogue.ts';
import { CODE_FONT } from './code-font.ts';
import type { Playback } from './playback.ts';

/** Laying out a whole flood would stall the page, so the console shows this much of each stretch. */
const SHOWN = 12_000;

/** The console, with its field for `input()`, and the table of variables. */
export class RunOutput extends LitElement {
  static override properties = { playback: { attribute: false, hasChanged: () => true } };

  static override styles = [
    controlStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        min-block-size: 0;
        background: #0c0e18;
        color: #e9ecf8;
        color-scheme: dark;
      }
      :host([quiet]) .console {
        display: none;
      }
      :host([quiet]) .variables {
        max-block-size: 4.5em;
      }
      .console,
      .variables {
        font: 0.92em/1.5 ${unsafeCSS(CODE_FONT)};
        overflow: auto;
      }
      :focus-visible {
        outline-color: #9cc0ff;
        outline-offset: -3px;
      }
      .console {
        flex: 1;
        padding: 0.6em 0.9em;
        white-space: pre-wrap;
        overflow-wrap: anywhere;
      }
      .empty {
        color: #a3aac4;
        font-family: var(--play-font);
      }
      .input {
        color: #8ef0bd;
        font-weight: 700;
      }
      form {
        display: flex;
        gap: 0.4em;
        padding: 0.4em;
      }
      form input {
        flex: 1;
        min-inline-size: 0;
        font-family: ${unsafeCSS(CODE_FONT)};
      }
      .variables {
        flex: none;
        display: flex;
        flex-wrap: wrap;
        gap: 0.35em;
        max-block-size: 45%;
        margin: 0;
        padding: 0.45em 0.7em;
        background: #1f2438;
        list-style: none;
      }
      .variables li {
        padding: 0.05em 0.6em;
        border: 1px solid #4a5273;
        border-radius: 1em;
        overflow-wrap: anywhere;
      }
      .variables b {
        color: #ffbd80;
      }
      @media (forced-colors: active) {
        :host,
        .empty,
        .input,
        .variables b {
          color: CanvasText;
        }
      }
    `,
  ];

  t!: Words;
  playback?: Playback;
  #length = 0;
  #field: Element | null = null;

  #submit(event: SubmitEvent): void {
    event.preventDefault();
    const field = this.renderRoot.querySelector('input')!;
    this.playback?.answer(field.value);
    field.value = '';
    // The field is about to go, and the focus must not be left on nothing.
    this.renderRoot.querySelector<HTMLElement>('.console')!.focus({ preventScroll: true });
  }

  protected override updated(): void {
    const console = this.renderRoot.querySelector('.console')!;
    const length = this.playback?.entries.reduce((sum, { text }) => sum + text.length, 0) ?? 0;
    const field = this.renderRoot.querySelector('input');
    if (length !== this.#length || field !== this.#field) console.scrollTop = console.scrollHeight;
    if (field !== this.#field) field?.focus({ preventScroll: true });
    this.#length = length;
    this.#field = field;
  }

  protected override render(): TemplateResult {
    const { t } = this;
    const { entries = [], variables = [], waitsFor } = this.playback ?? {};
    const shorten = (text: string): string =>
      text.length > SHOWN ? `${text.slice(0, SHOWN / 2)}\n…\n${text.slice(-SHOWN / 2)}` : text;
    const printed =
      entries.length > 0
        ? entries.map(({ kind, text }) => html`<span class=${kind}>${shorten(text)}</span>`)
        : html`<span class="empty">${t('consoleEmpty')}</span>`;
    // prettier-ignore
    const console = html`<div class="console" role="log" aria-live="off" aria-label=${t('console')} tabindex="0" dir="ltr">${printed}</div>`;
    return html`
      ${console}
      ${
        waitsFor === 'input'
          ? html`<form @submit=${this.#submit}>
              <input
                aria-label=${t('answer')}
                placeholder=${t('answer')}
                maxlength="2000"
                autocomplete="off"
                autocapitalize="off"
              />
              <button class="primary">${t('send')}</button>
            </form>`
          : nothing
      }
      <ul
        class="variables"
        aria-label=${t('variables')}
        tabindex="0"
        dir="ltr"
        ?hidden=${variables.length === 0}
      >
        ${variables.map(
          ({ scope, name, value }) =>
            html`<li><b>${scope ? t('inScope', { name, scope }) : name}</b> = ${value}</li>`,
        )}
      </ul>
    `;
  }
}

define('play-code-output', RunOutput);
