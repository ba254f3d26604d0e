import type { Theme } from '@playleaf/core/common-settings';
import { PALETTES } from '@playleaf/shell/art/palettes';
import { html, svg, type TemplateResult } from 'lit';

/** Each ring of the labyrinth: its radius, and its walls and gaps as a dash pattern. */
const RINGS = [
  [95, '150 55 90 60'],
  [150, '210 55 120 50 60 55'],
  [205, '130 50 260 55'],
  [260, '300 55 150 50'],
  [315, '190 55 340 50'],
  [370, '420 55 170 55'],
  [425, '260 55'],
  [480, '380 55'],
] as const;

/** A round labyrinth seen from above its centre, where the hero stands with a torch. */
export function cover(theme: Theme): TemplateResult {
  const { dark, floor, wallTop, wallFace, light, magic, gold, trim } = PALETTES[theme];
  const rings = (lift: number, colour: string, width = 17): TemplateResult =>
    svg`<g transform="translate(400 ${245 - lift}) scale(1 .52)" stroke=${colour} stroke-width=${width}>
      ${RINGS.map(([r, dashes]) => svg`<circle r=${r} stroke-dasharray=${dashes} transform="rotate(${r * 2.1})" />`)}</g>`;
  return html`<svg
    viewBox="0 0 800 420"
    preserveAspectRatio="xMidYMid slice"
    fill="none"
    stroke-linejoin="round"
    stroke-linecap="round"
  >
    <radialGradient id="maze-${theme}" cx=".5" cy=".54" r=".6">
      <stop stop-color=${light} stop-opacity=".45" />
      <stop offset=".3" stop-color=${dark} stop-opacity=".1" />
      <stop offset="1" stop-color=${dark} />
    </radialGradient>
    <path d="M0 0h800v420H0z" fill=${floor} />
    <ellipse cx="400" cy="247" rx="62" ry="30" fill=${trim} stroke=${gold} stroke-width="3" />
    ${rings(-5, '#0005', 21)} ${[0, 4, 8].map((lift) => rings(lift, wallTop))}
    ${rings(13, wallFace)}
    <path d="M0 0h800v420H0z" fill="url(#maze-${theme})" />
    <g stroke="#1a1426" stroke-width="2">
      <g transform="translate(352 142) scale(1.5)">
        <ellipse cx="32" cy="73" rx="16" ry="5" fill="#0005" stroke="none" />
        <path d="M23 62h8v12h-8zm10 0h8v12h-8z" fill="#54404a" />
        <path d="M23 43h18l4 21q-13 4-26 0z" fill="#3d8fe0" />
        <path d="M46 60l5-22h5l-6 23z" fill="#8a5528" />
        <path d="M54 38c-11-4-3-12 1-22 3 10 11 19-1 22z" fill="#ffa53b" stroke="#ffe38a" />
        <circle cx="19" cy="57" r="4" fill="#dba068" />
        <circle cx="47" cy="54" r="4" fill="#dba068" />
        <ellipse cx="32" cy="32" rx="16" ry="14.5" fill="#dba068" />
        <path d="M16 33c-3-21 35-21 32 0l-5-9q-10 5-20 1z" fill="#4a2b22" />
        <path d="M26 33v2m12-2v2" stroke-width="4" />
        <path d="M29 40q3 3 6 0" />
      </g>
      <g transform="translate(560 185) rotate(-30) scale(1.3)" fill=${gold}>
        <path d="M-6-4h32v16h-6V4h-4v6h-6V4H-6z" />
        <circle cx="-15" r="12" />
        <circle cx="-15" r="4" fill=${dark} />
      </g>
      <g transform="translate(232 205) scale(1.3)">
        <path d="M-24 14c-2-46 50-46 48 0q-24 9-48 0z" fill=${magic} />
        <circle cx="-5" cy="-3" r="6" fill="#fff" />
        <circle cx="11" cy="-3" r="6" fill="#fff" />
        <path d="M-3-3h0m16 0h0" stroke-width="6" />
        <path d="M-2 8q5 3 10 0" />
      </g>
      <g transform="translate(515 300) scale(1.2)">
        <path d="M-22 16v-22q0-12 12-12h20q12 0 12 12v22z" fill="#a8652f" />
        <path d="M-22-4h44v5h-44zM-4-6h8v13h-8z" fill=${gold} />
      </g>
    </g>
  </svg>`;
}
