import type { RichText } from '@playleaf/core/task';
import { asText } from '@playleaf/questions/model';
import type { ShownQuestion } from '@playleaf/questions/shown';
import type { Verdict } from '@playleaf/referee/protocol';
import { html, nothing, type TemplateResult } from 'lit';
import { richText } from './fields.ts';
import type { Words } from './messages/catalogue.ts';

const ICONS = {
  right: 'M6 12.5l4 4 8-9',
  partly: 'M6 13c2-4 4-3 6-1s4 3 6-1',
  wrong: 'M7.5 7.5l9 9m0-9l-9 9',
};

export function verdictKind({ correct, credit }: Verdict): keyof typeof ICONS {
  if (correct) return 'right';
  return credit > 0 ? 'partly' : 'wrong';
}

export function verdictHeading(verdict: Verdict, t: Words): string {
  return t(verdictKind(verdict), {
    percent: Math.min(99, Math.max(1, Math.round(verdict.credit * 100))),
  });
}

/** The right answer, where it is revealed and was missed. */
export function wordedSolution(
  { type }: ShownQuestion,
  { correct, solution = [] }: Verdict,
  t: Words,
): RichText[] {
  if (correct) return [];
  if (type !== 'truefalse') return solution;
  return solution.map(({ text }) => asText(t(text === 'True' ? 'true' : 'false')));
}

export function verdictPanel(shown: ShownQuestion, verdict: Verdict, t: Words): TemplateResult {
  const solution = wordedSolution(shown, verdict, t);
  return html`
    <div class="verdict" part="verdict">
      <p class="heading">
        <svg viewBox="0 0 24 24" aria-hidden="true"><path d=${ICONS[verdictKind(verdict)]} /></svg>
        ${verdictHeading(verdict, t)}
      </p>
      ${
        solution.length > 0
          ? html`<div class="key">
              <span class="muted">${t('solution')}</span>
              ${solution.map((text) => richText(text, t))}
            </div>`
          : nothing
      }
      ${verdict.feedback?.map((text) => richText(text, t))}
      ${verdict.counted ? nothing : html`<p class="muted">${t('notCounted')}</p>`}
    </div>
  `;
}
