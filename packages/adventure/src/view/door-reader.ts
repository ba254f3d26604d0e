import { define } from '@playleaf/shell/define';
import { controlStyles } from '@playleaf/shell/styles/controls';
import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { MAX_CODE_LENGTH } from '../rules/story.ts';
import { hasNfc, listenForTags, readPhoto, scanWithCamera } from './door-scanning.ts';
import type { Play } from './play.ts';

/** Proves arrival at a real door, by its typed code, QR code or NFC tag. */
export class DoorReader extends LitElement {
  static override styles = [
    controlStyles,
    css`
      :host {
        display: grid;
        gap: 0.5em;
      }
      form,
      .ways {
        display: flex;
        flex-wrap: wrap;
        align-items: end;
        gap: 0.5em;
      }
      label {
        display: grid;
        flex: 1 1 7em;
        gap: 0.25em;
        font-weight: 600;
      }
      input[type='text'] {
        inline-size: 100%;
        font-weight: 700;
        letter-spacing: 0.2em;
        text-transform: uppercase;
      }
      .ways button {
        flex: 1 1 auto;
        align-self: stretch;
        padding-inline: 0.5em;
      }
      video {
        inline-size: 100%;
        max-block-size: 14em;
        border-radius: var(--play-radius);
        background: #000;
        object-fit: cover;
      }
    `,
  ];

  static override properties = { camera: { state: true }, nfc: { state: true } };

  play!: Play;
  private camera?: AbortController;
  private nfc?: AbortController;

  override focus(options?: FocusOptions): void {
    this.#field.focus(options);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.camera?.abort();
    this.nfc?.abort();
    this.nfc = undefined;
  }

  get #field(): HTMLInputElement {
    return this.renderRoot.querySelector('input')!;
  }

  #give(code: string): void {
    const { play } = this;
    if (!play.isRoaming) return;
    void play.pick({
      pick: async () => {
        if (await play.walker.arrive(code.slice(0, MAX_CODE_LENGTH))) this.#field.value = '';
        else this.#field.select();
      },
    });
  }

  #tell(key: 'scanning' | 'listening' | 'noQr' | 'noCamera' | 'noNfc'): void {
    this.play.remark(this.play.view.t(key));
  }

  async #toggleCamera(): Promise<void> {
    if (this.camera) return this.camera.abort();
    const { signal } = (this.camera = new AbortController());
    this.#tell('scanning');
    await this.updateComplete;
    const video = this.renderRoot.querySelector('video')!;
    video.scrollIntoView({ block: 'nearest' });
    const code = await scanWithCamera(video, signal).catch(() => this.#tell('noCamera'));
    this.camera = undefined;
    if (code) this.#give(code);
  }

  async #toggleNfc(): Promise<void> {
    this.nfc?.abort();
    this.nfc = this.nfc ? undefined : new AbortController();
    if (!this.nfc) return;
    try {
      await listenForTags((code) => this.#give(code), this.nfc.signal);
      this.#tell('listening');
    } catch {
      this.nfc = undefined;
      this.#tell('noNfc');
    }
  }

  async #readPhoto({ target }: Event): Promise<void> {
    const input = target as HTMLInputElement;
    const [file] = input.files ?? [];
    if (!file) return;
    const code = await readPhoto(file);
    input.value = '';
    if (code) this.#give(code);
    else this.#tell('noQr');
  }

  #submit(event: SubmitEvent): void {
    event.preventDefault();
    this.#give(this.#field.value);
  }

  override render(): TemplateResult {
    const { t } = this.play.view;
    const pickPhoto = (): void =>
      this.renderRoot.querySelector<HTMLElement>('[type=file]')!.click();
    return html`<form @submit=${this.#submit}>
        <label
          >${t('code')}
          <input
            type="text"
            dir="ltr"
            required
            maxlength="40"
            autocomplete="off"
            autocapitalize="characters"
            spellcheck="false"
            enterkeyhint="go"
          />
        </label>
        <button class="primary">${t('arrive')}</button>
      </form>
      <div class="ways">
        <button @click=${this.#toggleCamera}>${t(this.camera ? 'stopScan' : 'scan')}</button>
        <button @click=${pickPhoto}>${t('photo')}</button>
        ${hasNfc() ? html`<button class=${this.nfc ? 'primary' : ''} aria-pressed=${Boolean(this.nfc)} @click=${this.#toggleNfc}>${t('nfc')}</button>` : nothing}
      </div>
      <input type="file" accept="image/*" capture="environment" hidden @change=${this.#readPhoto} />
      <video muted playsinline aria-hidden="true" ?hidden=${!this.camera}></video>`;
  }
}

define('play-door-reader', DoorReader);
