import type { Theme } from '@playleaf/core/common-settings';
import { HERO_SIZE, paintHero } from '@playleaf/shell/art/hero';
import { paintCanvas } from '@playleaf/shell/art/paint';
import { outlineIcon } from '@playleaf/shell/icons';
import type { Avatar } from '@playleaf/shell/player';
import { css, html, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { STAR_SHARES } from '../rules/progress.ts';

export const LOCK = outlineIcon('M5 11h14v10H5zM8 11V7a4 4 0 0 1 8 0v4');
export const CUP = outlineIcon(
  'M7 4h10v6a5 5 0 0 1-10 0zM7 6H3c0 4 2 5 4 5M17 6h4c0 4-2 5-4 5M12 15v5M8 20h8',
);

export const COIN = html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
  <circle cx="12" cy="12" r="10" fill="#ffd24d" stroke="#7a4c0a" stroke-width="2" />
  <path d="M8 15c-1-6 3-8 8-8 1 5-2 9-8 8z" fill="#c98a12" />
</svg>`;

export function heroPicture(avatar: Avatar, theme: Theme): unknown {
  return guard([JSON.stringify(avatar), theme], () => {
    const { width, height } = HERO_SIZE;
    const canvas = paintCanvas(
      width,
      height,
      (pen) => paintHero(pen, { avatar, theme, facing: 'down', frame: 0 }),
      4,
    );
    canvas.ariaHidden = 'true';
    return canvas;
  });
}

export function stars(count: number): TemplateResult {
  return html`<span class="stars" aria-hidden="true">
    ${STAR_SHARES.map(
      (_, index) =>
        html`<svg viewBox="0 0 24 24" class=${index < count ? 'lit' : ''}>
          <path d="M12 2l3 6.3 7 .9-5.1 4.8 1.3 7-6.2-3.5L5.8 21l1.3-7L2 9.2l7-.9z" />
        </svg>`,
    )}
  </span>`;
}

export const pictureStyles = css`
  canvas {
    display: block;
    inline-size: 100%;
  }
  .portrait {
    flex: none;
    inline-size: 2.9em;
    block-size: 2.9em;
    overflow: hidden;
    border-radius: 50%;
    background: #8fd8ee;
  }
  .portrait canvas {
    scale: 1.35;
    transform-origin: 50% 30%;
  }
  .stars {
    display: inline-flex;
  }
  .stars svg {
    inline-size: 1.3em;
    block-size: 1.3em;
    fill: #59608099;
    stroke: #1a1426;
    stroke-width: 1.8;
    stroke-linejoin: round;
  }
  .stars .lit {
    fill: #ffd24d;
  }
`;
