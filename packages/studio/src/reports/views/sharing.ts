// Giving an activity, or its figures, to others.
import { html, nothing, type TemplateResult } from 'lit';
import { download, note } from '../../fields.ts';
import { EXPORTS, type ExportName } from '../contract.ts';
import { action, heading } from './pieces.ts';
import type { Scene } from './scene.ts';

export function address(label: string, url: string): TemplateResult {
  const select = (event: Event): void => (event.target as HTMLInputElement).select();
  return html`<label class="field"
    ><span>${label}</span><input readonly dir="ltr" .value=${url} @focus=${select}
  /></label>`;
}

export class ShareView {
  #url?: string;
  #warning?: string;

  render(scene: Scene): TemplateResult {
    const { t } = scene.say;
    const share = async (): Promise<string | undefined> => {
      try {
        this.#url = await scene.host.share(this.#warning !== undefined);
        return t('shared');
      } catch (error) {
        const { code, message } = error as Error & { code?: string };
        if (code !== 'activity/exposes-key') throw error;
        this.#warning = message;
        return undefined;
      }
    };
    const offer = html`<div role="alert">
        ${this.#warning ? note(this.#warning, 'warning') : nothing}
      </div>
      <div>${action(scene, t(this.#warning ? 'shareAnyway' : 'makeLink'), share, 'primary')}</div>`;
    return html`${heading(t('shareTitle'))}
      <div class="card stack">
        <p>${t('aboutSharing')}</p>
        ${this.#url ? address(t('publicLink'), this.#url) : offer}
      </div>`;
  }
}

export function exportView(scene: Scene): TemplateResult {
  const { t } = scene.say;
  const card = (name: ExportName): TemplateResult => {
    const save = async (): Promise<undefined> =>
      void download(`${scene.report.title} - ${name}.csv`, await scene.host.csv(name));
    return html`<div class="card stack">
      <p>${t(`about.${name}`)}</p>
      <div>${action(scene, t(`download.${name}`), save)}</div>
    </div>`;
  };
  return html`${heading(t('exportTitle'))}
    <div class="columns">${EXPORTS.map(card)}</div>`;
}
