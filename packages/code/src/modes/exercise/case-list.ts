import { define } from '@playleaf/shell/define';
import { controlStyles } from '@playleaf/shell/styles/controls';
import { css, html, LitElement, nothing, unsafeCSS, type TemplateResult } from 'lit';
import type { MessageKey, Words } from '../../messages/catalogue.ts';
import { MAX_CASE_OUTPUT, type ShownCase } from '../../rules/exercise.ts';
import { CODE_FONT } from '../../view/code-font.ts';
import { symbol } from '../../view/symbols.ts';

type CaseResult = { output: string; passed?: boolean };

/** An exercise's test cases, and how the last test or hand-in went for each. */
export class CaseList extends LitElement {
  static override properties = { results: { attribute: false } };

  static override styles = [
    controlStyles,
    css`
      :host {
        display: block;
        font-size: 0.9em;
      }
      ol {
        display: grid;
        gap: 0.35em;
        margin: 0.6em 0 0;
        padding: 0;
        list-style: none;
      }
      li {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 0.2em 1em;
        padding: 0.35em 0.6em;
        border: 1px solid var(--line);
        border-radius: 8px;
        background: var(--play-surface-raised);
      }
      strong {
        display: flex;
        align-items: center;
        gap: 0.35em;
      }
      .passed strong {
        color: var(--play-good);
      }
      .failed strong {
        color: var(--play-bad);
      }
      .failed {
        border-color: var(--play-bad);
      }
      dl {
        display: flex;
        flex-wrap: wrap;
        gap: 0.2em 1em;
        margin: 0;
      }
      dl div {
        display: flex;
        align-items: baseline;
        gap: 0.4em;
      }
      dt {
        flex: none;
        color: var(--play-text-muted);
        font-size: 0.85em;
      }
      dd {
        margin: 0;
        font-family: ${unsafeCSS(CODE_FONT)};
        white-space: pre-wrap;
        overflow-wrap: anywhere;
      }
    `,
  ];

  t!: Words;
  cases: ShownCase[] = [];
  results: (CaseResult | undefined)[] = [];

  #field(label: MessageKey, value: string | undefined): unknown {
    if (value === undefined) return nothing;
    const text = value.slice(0, MAX_CASE_OUTPUT).trimEnd() || this.t('caseNothing');
    return html`<div>
      <dt>${this.t(label)}</dt>
      <dd dir="ltr">${text}</dd>
    </div>`;
  }

  #row({ name, input, call, output }: ShownCase, at: number): TemplateResult {
    const { t } = this;
    const result = this.results[at];
    const [look, icon, state] =
      result?.passed === undefined ? (['', 'circle', 'caseWaiting'] as const)
      : result.passed ? (['passed', 'check', 'casePassed'] as const)
      : (['failed', 'cross', 'caseFailed'] as const); // prettier-ignore
    return html`<li class=${look}>
      <strong
        >${symbol(icon)} ${name ?? t('caseName', { number: at + 1 })}
        <span class="visually-hidden">${t(state)}</span></strong
      >
      ${
        output === undefined
          ? html`<span class="muted">${t('caseHidden')}</span>`
          : html`<dl>
              ${this.#field('caseInput', input)} ${this.#field('caseCall', call)}
              ${this.#field('caseExpected', output)}
              ${this.#field('caseGot', result?.passed === false ? result.output : undefined)}
            </dl>`
      }
    </li>`;
  }

  protected override render(): TemplateResult {
    return html`<ol aria-label=${this.t('cases')}>
      ${this.cases.map((one, at) => this.#row(one, at))}
    </ol>`;
  }
}

define('play-code-cases', CaseList);
