import { define } from '@playleaf/shell/define';
import { css, html, LitElement, type TemplateResult } from 'lit';
import type { Bars } from './chart-canvas.ts';

const SCHEMES = ['(prefers-color-scheme: dark)', '(forced-colors: active)'];

/** A bar chart. It is hidden from screen readers, so put its table beside it. */
export class PlayReportChart extends LitElement {
  static override properties = { value: { attribute: false } };
  static override styles = css`
    :host {
      position: relative;
      display: block;
      min-inline-size: 0;
    }
    /* A canvas cannot resolve custom properties, so it reads its colours from here. */
    canvas {
      position: absolute;
      color: var(--play-text-muted);
      border-color: var(--bar-good);
      outline-color: var(--bar-low);
      text-decoration-color: var(--rule);
    }
  `;

  value?: Bars;

  #chart?: { destroy(): void };
  #drawn?: string;
  #schemes = SCHEMES.map((query) => matchMedia(query));

  override connectedCallback(): void {
    super.connectedCallback();
    for (const scheme of this.#schemes) scheme.addEventListener('change', this.#draw);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const scheme of this.#schemes) scheme.removeEventListener('change', this.#draw);
    this.#chart?.destroy();
    this.#chart = this.#drawn = undefined;
  }

  protected override updated(): void {
    void this.#draw();
  }

  readonly #draw = async (): Promise<void> => {
    // Where the library cannot be fetched, the table still says it all.
    const library = await import('./chart-canvas.ts').catch(() => undefined);
    const canvas = this.renderRoot.querySelector('canvas');
    if (!library || !canvas || !this.value || !this.isConnected) return;
    const style = getComputedStyle(canvas);
    const palette = {
      good: style.borderTopColor,
      low: style.outlineColor,
      text: style.color,
      line: style.textDecorationColor,
      font: style.fontFamily,
    };
    const wanted = JSON.stringify([this.value, this.value.format(1), palette]);
    if (wanted === this.#drawn) return;
    this.#drawn = wanted;
    this.#chart?.destroy();
    this.#chart = library.drawBars(canvas, this.value, palette);
  };

  protected override render(): TemplateResult {
    return html`<canvas dir="ltr" aria-hidden="true"></canvas>`;
  }
}

define('play-report-chart', PlayReportChart);
