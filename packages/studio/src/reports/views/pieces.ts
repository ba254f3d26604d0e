// What several views draw.
import { asText } from '@playleaf/questions/model';
import '@playleaf/shell/question/rich-text';
import { html, nothing, type TemplateResult } from 'lit';
import type { Bars } from '../chart-canvas.ts';
import '../chart.ts';
import { reaches } from '../figures.ts';
import type { Place, Scene } from './scene.ts';

/** A teacher's or a learner's words, with their formulas set. */
export function words(text: string): TemplateResult {
  return html`<play-rich-text .value=${asText(text)}></play-rich-text>`;
}

export function meter(share: number, label: string, tone = ''): TemplateResult {
  return html`<span class="meter ${tone}"
    ><span class="track"><i style="inline-size: ${share * 100}%"></i></span>${label}</span
  >`;
}

/** A share, coloured by whether it reaches the pass mark. */
export function shareMeter({ say, report }: Scene, share: number): TemplateResult {
  return meter(share, say.percent(share), reaches(share, report.passMark) ? '' : 'low');
}

export function tile(label: string, value: string, detail = ''): TemplateResult {
  return html`<div class="card tile">
    <dt>${label}</dt>
    <dd><b>${value}</b> <small>${detail}</small></dd>
  </div>`;
}

export function link(scene: Scene, place: Place, label: unknown): TemplateResult {
  return html`<button class="link" @click=${() => scene.go(place)}>${label}</button>`;
}

/** A button that changes something on the server. It keeps the focus while it waits. */
export function action(
  scene: Scene,
  label: string,
  work: () => Promise<string | undefined>,
  classes = '',
): TemplateResult {
  return html`<button
    class=${classes}
    aria-disabled=${scene.isBusy}
    @click=${() => scene.act(work)}
  >
    ${label}
  </button>`;
}

export function heading(text: unknown): TemplateResult {
  return html`<h2 tabindex="-1">${text}</h2>`;
}

export function empty(title: string, text: string): TemplateResult {
  return html`<div class="card empty">
    <h3>${title}</h3>
    <p class="muted">${text}</p>
  </div>`;
}

/** A wide table scrolls by itself, by keyboard too. */
export function table(name: string, head: unknown, rows: unknown): TemplateResult {
  return html`<div class="scrolls" role="group" aria-label=${name} tabindex="0">
    <table aria-label=${name}>
      <thead>
        <tr>
          ${head}
        </tr>
      </thead>
      <tbody>
        ${rows}
      </tbody>
    </table>
  </div>`;
}

export const columns = (...names: string[]): TemplateResult[] =>
  names.map((name) => html`<th scope="col">${name}</th>`);

export function chart(
  { say }: Scene,
  title: string,
  names: [string, string],
  value: Bars,
): TemplateResult {
  const height = value.unit === 'share' ? Math.max(11, 2.5 + 1.7 * value.bars.length) : 11;
  const rows = value.bars.map(
    (bar) =>
      html`<tr>
        <th scope="row">${bar.label}</th>
        <td>${value.format(bar.value)}</td>
      </tr>`,
  );
  if (rows.length === 0) return html`${nothing}`;
  return html`<div class="card chart">
    <h3>${title}</h3>
    <play-report-chart style="block-size: ${height}em" .value=${value}></play-report-chart>
    <details>
      <summary>${say.t('asTable')}</summary>
      ${table(title, columns(...names), rows)}
    </details>
  </div>`;
}
