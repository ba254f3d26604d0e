import type { Theme } from '@playleaf/core/common-settings';
import { html, svg, type TemplateResult } from 'lit';
import { disk, robot } from './modes/robot/figures.ts';

const SKIES: Record<Theme, [sky: string, halo: string, floor: string]> = {
  dungeon: ['#1f1b3a', '#35306a', '#8183aa'],
  space: ['#0f1238', '#2c2a7a', '#56709e'],
  forest: ['#173f30', '#2a6643', '#81c257'],
};
const PROGRAM: [code: string, colour: string, x: number, y: number][] = [
  ['for i in range(3):', '#a8620a', 0, 0],
  ['robot.right()', '#1f6bd6', 12, 25],
  ['print("Got it!")', '#7a4bd1', 0, 58],
];

// prettier-ignore
export function cover(theme: Theme): TemplateResult {
  const [sky, halo, floor] = SKIES[theme];
  return html`<svg viewBox="0 0 640 300" preserveAspectRatio="xMidYMid slice" direction="ltr">
    <rect width="640" height="300" fill=${sky} />
    <circle cx="340" cy="160" r="240" fill=${halo} opacity=".4" /><circle cx="340" cy="160" r="150" fill=${halo} />
    ${Array.from({ length: 11 }, (_, at) => svg`<g transform="translate(${at * 62 - 22} 200)" fill=${floor}>
      <rect width="59" height="48" rx="6" opacity=".5" /><rect width="59" height="32" rx="6" /></g>`)}
    <g transform="translate(160 96) rotate(-5)" font-family="ui-monospace, Menlo, Consolas, monospace" font-size="11" font-weight="700">
      <path d="M0 20h12v29h60v7H0z" fill="#a8620a" />
      ${PROGRAM.map(([code, colour, x, y]) => svg`<g transform="translate(${x} ${y})">
        <path d="M0 4q0-4 4-4h8l4 4h10l4-4h${code.length * 6.6 - 16}q4 0 4 4v16q0 4-4 4H30l-4 4H16l-4-4H4q-4 0-4-4z" fill=${colour} stroke="#0004" />
        <text x="9" y="17" fill="#fff">${code}</text></g>`)}
    </g>
    <g transform="translate(362 166) scale(1.9)">${robot}</g>
    <g transform="translate(455 185) scale(1.35)"><ellipse cy="24" rx="15" ry="4" opacity=".3" />${disk}</g>
  </svg>`;
}
