import { html, nothing, type ReactiveController, type ReactiveControllerHost } from 'lit';
import type { Words } from '../messages/catalogue.ts';
import { python } from '../sandbox/python.ts';

/** Starts Python while the learner reads, and shows how far it has got. */
export class PythonLoading implements ReactiveController {
  readonly #update: () => void;

  constructor(host: ReactiveControllerHost) {
    let shown = '';
    // Downloads report every few kilobytes.
    this.#update = () => {
      const { status } = python;
      const now = 'share' in status ? status.share.toFixed(2) : status.phase;
      if (now !== shown) host.requestUpdate();
      shown = now;
    };
    host.addController(this);
  }

  hostConnected(): void {
    python.addEventListener('status', this.#update);
    this.#load();
  }

  hostDisconnected(): void {
    python.removeEventListener('status', this.#update);
  }

  /** A failure shows in `status`. */
  readonly #load = (): void => void python.ready().catch(() => undefined);

  render(t: Words): unknown {
    const { status } = python;
    if (status.phase === 'ready') return nothing;
    if (status.phase === 'failed') {
      return html`<div class="notice bad" role="alert">
        <p>${t('noPython')} <small>${status.reason}</small></p>
        <button @click=${this.#load}>${t('retry')}</button>
      </div>`;
    }
    // Starting has no measure of its own, so it takes the bar's last stretch.
    const done = 'share' in status ? status.share * 0.8 : 0.9;
    return html`<label class="loading">
      ${t('share' in status ? 'downloading' : 'starting')}
      <progress value=${done}></progress>
    </label>`;
  }
}
