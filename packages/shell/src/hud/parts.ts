import { html, nothing, type TemplateResult } from 'lit';
import { icon } from '../icons.ts';
import type { ShellText } from '../messages/catalogue.ts';

export interface Objective {
  text: string;
  done: boolean;
  picture?: unknown;
}

export function hearts(text: ShellText, count: number, total: number): TemplateResult {
  return html`<span class="meter hearts" role="img" aria-label=${text('hearts', { count, total })}>
    ${Array.from({ length: total }, (_, i) => html`<span class=${i < count ? 'full' : ''}>${icon('heart')}</span>`)}
  </span>`;
}

/** Each objective's text must itself say how far it is, since the tick is only a picture. */
export function objectives(label: string, list: readonly Objective[]): TemplateResult {
  return html`<ul class="panel objectives" aria-label=${label}>
    ${list.map(({ text, done, picture }) => html`<li class=${done ? 'done' : ''}>${done ? icon('tick') : (picture ?? nothing)} ${text}</li>`)}
  </ul>`;
}
