import { html, type TemplateResult } from 'lit';
import type { Workbench } from '../workbench.ts';

/** What one screen puts into the studio's frame. */
export interface Screen {
  body: unknown;
  /** The buttons at the end of the footer, the main one last. */
  actions?: unknown;
}

export function heading(title: string, lead?: string): TemplateResult {
  return html`<div class="heading">
    <h2 tabindex="-1">${title}</h2>
    <p class="muted">${lead}</p>
  </div>`;
}

/** A button whose work may take time or fail. */
export function action(
  bench: Workbench,
  label: unknown,
  work: (confirmed: boolean) => Promise<unknown>,
  classes = '',
): TemplateResult {
  return html`<button
    type="button"
    class=${classes}
    aria-disabled=${bench.isBusy}
    @click=${() => bench.run(work)}
  >
    ${label}
  </button>`;
}
