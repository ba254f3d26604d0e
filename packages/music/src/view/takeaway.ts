import { encodeConfig } from '@playleaf/core/config';
import type { JsonObject } from '@playleaf/core/json';
import { define } from '@playleaf/shell/define';
import { controlStyles } from '@playleaf/shell/styles/controls';
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import type { Passage } from '../generate/matrix.ts';
import { musicOf } from '../generate/music.ts';
import { icon } from './icons.ts';
import type { Words } from './words.ts';

export interface TakeawayModel {
  t: Words;
  /** The file's name, without its ending. */
  name: string;
  passages(): Passage[];
  /** The settings of a tag that opens with this music. */
  settings(): JsonObject;
}

const FORMATS = {
  mid: async (passages: Passage[]) => {
    const { musicToMidi } = await import('../midi.ts');
    return new Blob([musicToMidi(musicOf(passages))], { type: 'audio/midi' });
  },
  wav: async (passages: Passage[]) => {
    const loaded = await Promise.all([import('../audio/render.ts'), import('../audio/wav.ts')]);
    const [{ render }, { wavOf }] = loaded;
    return new Blob([wavOf(await render(passages))], { type: 'audio/wav' });
  },
};

/** Safari reads the file some time after the click. */
const KEEP_FILE_MS = 60_000;

/** The ways to take music along: as MIDI, as WAV, or as a tag to paste. */
export class MusicTakeaway extends LitElement {
  static override styles = [
    controlStyles,
    css`
      :host,
      label {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 0.4em;
      }
      label,
      textarea {
        inline-size: 100%;
      }
      textarea {
        font: 0.85em monospace;
        word-break: break-all;
      }
      button {
        padding-inline: 0.6em;
        font-size: 0.9em;
      }
    `,
  ];
  static override properties = {
    model: { attribute: false },
    status: { state: true },
    code: { state: true },
  };

  declare model: TakeawayModel;
  declare status?: 'rendering' | 'downloadFailed' | 'copied';
  declare code?: string;

  #shared?: string;

  protected override willUpdate(): void {
    if (!this.code || this.#shared === JSON.stringify(this.model.settings())) return;
    // The code is for music that is no longer the one on the grid.
    this.code = this.status = undefined;
  }

  async #download(format: keyof typeof FORMATS): Promise<void> {
    if (this.status === 'rendering') return;
    this.status = 'rendering';
    try {
      const name = this.model.name.replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 60);
      const href = URL.createObjectURL(await FORMATS[format](this.model.passages()));
      Object.assign(document.createElement('a'), { href, download: `${name}.${format}` }).click();
      setTimeout(() => URL.revokeObjectURL(href), KEEP_FILE_MS);
      this.status = undefined;
    } catch {
      this.status = 'downloadFailed';
    }
  }

  async #share(): Promise<void> {
    this.dispatchEvent(new Event('share'));
    const settings = this.model.settings();
    const code = `<div data-play="music" data-config="${await encodeConfig({ settings })}"></div>`;
    this.#shared = JSON.stringify(settings);
    this.code = code;
    await this.updateComplete;
    this.renderRoot.querySelector('textarea')?.select();
    // An LMS frame often has no right to the clipboard. The text is then there, selected.
    await navigator.clipboard?.writeText(code).then(
      () => (this.status = 'copied'),
      () => undefined,
    );
  }

  protected override render(): TemplateResult {
    const { t } = this.model;
    return html`
      <button class="quiet" @click=${() => this.#download('mid')}>
        ${icon('download')} ${t('downloadMidi')}
      </button>
      <button class="quiet" @click=${() => this.#download('wav')}>
        ${icon('download')} ${t('downloadWav')}
      </button>
      <button class="quiet" @click=${this.#share}>${icon('share')} ${t('share')}</button>
      <span role="status">${this.status ? t(this.status) : nothing}</span>
      ${
        this.code
          ? html`<label>
              ${t('shareCode')}
              <textarea readonly rows="3" dir="ltr" .value=${this.code}></textarea>
            </label>`
          : nothing
      }
    `;
  }
}

define('playleaf-music-takeaway', MusicTakeaway);
