import type { Theme } from '@playleaf/core/common-settings';
import { html, svg, type TemplateResult } from 'lit';
import { cloud, FLAG, land, settlement, shallows } from './map/island.ts';
import { castle, cottage, windmill } from './map/landmarks/village.ts';
import { MAP_LOOKS } from './map/looks.ts';

const ISLANDS = [
  ['windmill', 400, 165, 1.15],
  ['castle', 650, 235, 1.25],
  ['cottage', 160, 250, 1.2],
] as const;
const DRAWINGS = { castle, cottage, windmill };
const WAY = 'M160 255Q270 250 400 170Q520 240 650 240';

/** Three islands, joined by a bridge. */
export function cover(theme: Theme): TemplateResult {
  const look = MAP_LOOKS[theme];
  const each = (draw: (name: (typeof ISLANDS)[number][0]) => unknown): TemplateResult[] =>
    ISLANDS.map(
      ([name, x, y, size]) =>
        svg`<g transform="translate(${x} ${y}) scale(${size})">${draw(name)}</g>`,
    );
  return html`<svg
    viewBox="0 0 800 420"
    preserveAspectRatio="xMidYMid slice"
    stroke-linejoin="round"
    stroke-linecap="round"
  >
    <radialGradient id="course-${theme}" r=".75">
      <stop offset=".3" stop-color=${look.sea} />
      <stop offset="1" stop-color=${look.deep} />
    </radialGradient>
    <path d="M0 0h800v420H0z" fill="url(#course-${theme})" />
    ${each((name) => shallows(name, look))}
    <path d=${WAY} fill="none" stroke=${look.beam} stroke-width="27" />
    <path
      d=${WAY}
      fill="none"
      stroke=${look.plank}
      stroke-width="22"
      stroke-dasharray="8 2.5"
      stroke-linecap="butt"
    />
    ${each((name) => [land(name, look), settlement(name, DRAWINGS[name], look), name === 'cottage' ? FLAG : ''])}
    ${cloud(look, 90, 110, 1.2)} ${cloud(look, 720, 100)} ${cloud(look, 420, 335, 1.1)}
  </svg>`;
}
