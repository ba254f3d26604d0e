import { html, type TemplateResult } from 'lit';
import type { Analysis } from '../rules/analysis.ts';
import type { Words } from './words.ts';

export function renderFigures(t: Words, analysis: Analysis): TemplateResult {
  const { strong, fitting, meanLeap, endsAtHome } = analysis;
  const figures = [
    [t('chordTones'), t('soFar', { found: fitting, count: strong })],
    [t('meanLeap'), t('semitones', { count: Math.round(meanLeap * 10) / 10 })],
    [t('endsAtHome'), t(endsAtHome ? 'yes' : 'no')],
  ];
  return html`<dl class="figures">
    ${figures.map(
      ([name, value]) =>
        html`<div>
          <dt>${name}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;
}
