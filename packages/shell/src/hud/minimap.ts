import type { Point } from '@playleaf/core/grid';
import { css, html, LitElement, type TemplateResult } from 'lit';
import { oval, polygon } from '../art/paint.ts';
import { define } from '../define.ts';

export interface Marker extends Point {
  shape: 'dot' | 'diamond' | 'square' | 'triangle';
  colour: string;
}

export interface Chart {
  width: number;
  height: number;
  /** The colour of a tile that has been seen, or undefined to leave it dark. */
  tile(x: number, y: number): string | undefined;
  player: Point;
  markers: readonly Marker[];
  /** At most so many tiles across are shown, around the player. 64 unless stated. */
  span?: number;
}

const SIZE = 256;
const CORNERS = {
  diamond: [0, -1.4, 1.4, 0, 0, 1.4, -1.4, 0],
  square: [-1, -1, 1, -1, 1, 1, -1, 1],
  triangle: [0, -1.4, 1.3, 1, -1.3, 1],
};

/** A map of what has been seen. It is drawn whenever `chart` is another object. */
export class PlayMinimap extends LitElement {
  static override properties = { chart: { attribute: false } };
  static override styles = css`
    :host {
      display: block;
      inline-size: clamp(84px, 24cqmin, 150px);
      aspect-ratio: 1;
      padding: 4px;
      border: 1px solid #ffffff26;
      border-radius: var(--play-radius);
      background: #171a29e6;
    }
    canvas {
      display: block;
      inline-size: 100%;
    }
  `;

  chart?: Chart;

  override updated(): void {
    const pen = this.renderRoot.querySelector('canvas')!.getContext('2d');
    if (!this.chart || !pen) return;
    const { width, height, tile, player, markers, span = 64 } = this.chart;
    const across = Math.min(span, Math.max(width, height));
    const origin = (at: number, extent: number): number =>
      Math.floor(
        extent <= across
          ? (extent - across) / 2
          : Math.max(0, Math.min(extent - across, at - across / 2)),
      );
    const [left, top] = [origin(player.x, width), origin(player.y, height)];
    const unit = SIZE / across;
    pen.clearRect(0, 0, SIZE, SIZE);
    for (let y = Math.max(0, top); y < Math.min(height, top + across); y++) {
      // Tiles of one colour in a row are one rectangle.
      const end = Math.min(width, left + across);
      for (let x = Math.max(0, left), next = x; x < end; x = next) {
        const colour = tile(x, y);
        do next++;
        while (next < end && tile(next, y) === colour);
        if (!colour) continue;
        pen.fillStyle = colour;
        pen.fillRect((x - left) * unit, (y - top) * unit, (next - x) * unit + 0.5, unit + 0.5);
      }
    }
    const place = (at: number, from: number): number =>
      Math.max(8, Math.min(SIZE - 8, (at + 0.5 - from) * unit));
    for (const marker of [...markers, { ...player, shape: 'dot', colour: '#fff' } as const]) {
      const [x, y] = [place(marker.x, left), place(marker.y, top)];
      if (marker.shape === 'dot') oval(pen, x, y, 8, 8, marker.colour, 3);
      else
        polygon(
          pen,
          CORNERS[marker.shape].map((offset, i) => (i % 2 ? y : x) + offset * 7),
          marker.colour,
          2,
        );
    }
  }

  override render(): TemplateResult {
    return html`<canvas width=${SIZE} height=${SIZE} aria-hidden="true"></canvas>`;
  }
}

define('play-minimap', PlayMinimap);
