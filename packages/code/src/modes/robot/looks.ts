// What each theme draws on and around a robot board.
import type { Theme } from '@playleaf/core/common-settings';
import type { Point } from '@playleaf/core/grid';
import type { Random } from '@playleaf/core/random';
import { svg, type SVGTemplateResult } from 'lit';

export interface Look {
  floor: [string, string];
  /** Between the tiles. */
  gap: string;
  rim: [top: string, face: string];
  box: [top: string, face: string, inset: string, corners: string];
  /** What the light falls off to. */
  dusk: string;
  /** Flat details for the floor, which must not look like obstacles. */
  marks: SVGTemplateResult[];
  /** Stands on each far corner. */
  post: SVGTemplateResult;
  backdrop(width: number, height: number, random: Random): SVGTemplateResult;
}

const ground = (fill: string): SVGTemplateResult =>
  svg`<rect x="-2000" y="-2000" width="5000" height="5000" fill=${fill} />`;

/** Copies of a drawing on a loose grid around the board, the nearer ones in front. */
function around(
  size: Point,
  spacing: number,
  random: Random,
  draw: () => SVGTemplateResult,
): SVGTemplateResult[] {
  const copies: SVGTemplateResult[] = [];
  for (let row = -260; row < size.y + 320; row += spacing) {
    for (let column = -360; column < size.x + 360; column += spacing) {
      const [x, y] = [column, row].map((at) => at + (random.next() - 0.5) * spacing * 0.7) as [
        number,
        number,
      ];
      if (x > -20 && x < size.x + 20 && y > 0 && y < size.y + 60) continue;
      copies.push(
        svg`<g transform="translate(${x} ${y}) scale(${0.7 + random.next() * 0.6})">${draw()}</g>`,
      );
    }
  }
  return copies;
}

// prettier-ignore
const dungeon: Look = {
  floor: ['#8d8fb5', '#8183aa'], gap: '#45446b', rim: ['#55537f', '#383659'], dusk: '#0c0a1c',
  box: ['#eab36c', '#c98842', '#96592a', '#5b6380'],
  marks: [
    svg`<path d="M-12-8l7 5-1 6 8 4m-7-10l8-2" fill="none" stroke="#5f6089" stroke-width="1.5" stroke-linejoin="round" />`,
    svg`<g fill="#6b6c96"><ellipse rx="4" ry="2.5" /><ellipse cx="8" cy="5" rx="2.5" ry="1.5" /><ellipse cx="-7" cy="7" rx="2" ry="1.3" /></g>`,
    svg`<g fill="#6f9f83" opacity=".75"><ellipse rx="9" ry="4" /><ellipse cx="7" cy="3" rx="6" ry="3" /><circle cx="-11" cy="5" r="1.8" /></g>`,
    svg`<path d="M-8-2h9M-2 4h10" stroke="#a6a8c9" stroke-width="2" stroke-linecap="round" />`,
  ],
  post: svg`<circle cy="-24" r="95" fill="url(#glow)" opacity=".75" />
    <path d="M-9 4l3-16h12l3 16z" fill="#2c2a48" /><path d="M-14-20h28q-2 11-14 11t-14-11z" fill="#6d6a99" stroke="#1c1a2e" stroke-width="2" />
    <g transform="translate(0 -20)"><g class="flame">
      <path d="M-10 0q-5-11 4-19q0 6 3 6q-2-9 5-15q-1 8 6 14q5 7 2 14z" fill="#ff7b2e" /><path d="M-5 0q-3-7 5-14q8 8 5 14z" fill="#ffe27a" />
    </g></g>`,
  backdrop: (width, height, random) => svg`
    <pattern id="wall" width="96" height="64" patternUnits="userSpaceOnUse">
      <rect width="96" height="64" fill="#1b1833" />
      <path d="M2 2h92v28h-92z" fill="#2b2749" /><path d="M-46 34h92v28h-92zM50 34h92v28h-92z" fill="#262243" />
      <path d="M3 3h90M0 35h45M51 35h45" stroke="#38335c" stroke-width="2" />
    </pattern>
    ${ground('url(#wall)')}
    ${around({ x: width, y: height }, 170, random, () => random.pick([
      svg`<path d="M0-30q6 14 0 28t2 30M10-26q-3 12 3 26" fill="none" stroke="#2f5a4b" stroke-width="2.5" /><path d="M2-18q-12-6-11 4q7 3 11-4M1 2q11-7 11 3q-6 4-11-3M-1 16q-11-4-9 5q7 2 9-5" fill="#3d7560" />`,
      svg`<path d="M-10 8l-6-14 8 3 6 11zM-4 8l-1-20 6-8 5 9-2 19zM5 8l5-13 7-3-4 16z" fill="#6a55c4" /><path d="M1-20l5 9-2 19h-3z" fill="#9c88f0" />`,
      svg`<path d="M-14-12l10 8-3 9 11 7m-8-16l12-3" fill="none" stroke="#131026" stroke-width="2.5" />`,
    ]))}`,
};

// prettier-ignore
const space: Look = {
  floor: ['#5f79a8', '#56709e'], gap: '#1d2949', rim: ['#33436e', '#1f2a4d'], dusk: '#04051a',
  box: ['#f3f0e4', '#d3ccb8', '#2f9c9a', '#f2a72e'],
  marks: [
    svg`<path d="M-9-5h18M-9 0h18M-9 5h18" stroke="#425985" stroke-width="2.5" stroke-linecap="round" />`,
    svg`<g fill="#8ba3cd"><circle cx="-6" r="1.8" /><circle r="1.8" /><circle cx="6" r="1.8" fill="#6ff3ff" /></g>`,
    svg`<path d="M-12 6h8l6-10h9" fill="none" stroke="#7d97c6" stroke-width="1.5" /><circle cx="12" cy="-4" r="2.2" fill="#7d97c6" />`,
  ],
  post: svg`<circle cy="-32" r="22" fill="#6ff3ff" opacity=".14" /><path d="M-9 4l6-30h6l6 30z" fill="#8ba3cd" stroke="#141a36" stroke-width="2" />
    <path d="M-5-14h10M-7-6h14" stroke="#f2a72e" stroke-width="3" /><circle class="bulb" cy="-32" r="7" fill="#6ff3ff" stroke="#141a36" stroke-width="2" />`,
  backdrop: (width, height, random) => svg`
    <radialGradient id="nebula"><stop stop-color="#8a3fd1" stop-opacity=".6" /><stop offset="1" stop-color="#3040c0" stop-opacity="0" /></radialGradient>
    ${ground('#0f1238')}
    <ellipse cx="0" cy=${height} rx="420" ry="260" fill="url(#nebula)" /><ellipse cx=${width} cy="-40" rx="380" ry="220" fill="url(#nebula)" />
    ${around({ x: width, y: height }, 62, random, () => random.chance(0.15)
      ? svg`<path d="M0-6l1.3 4.7 4.7 1.3-4.7 1.3-1.3 4.7-1.3-4.7-4.7-1.3 4.7-1.3z" fill="#ffeeb8" />`
      : svg`<circle r="1.4" fill="#dfe8ff" />`)}
    <g transform="translate(${width * 0.72} -58) rotate(-14)">
      <ellipse rx="86" ry="17" fill="none" stroke="#b58ae0" stroke-width="7" /><circle r="48" fill="#f08a6c" />
      <path d="M-43-21q43 12 86 0M-34-34q34 8 68 0" fill="none" stroke="#ffc29a" stroke-width="6" />
      <path d="M-86 0a86 17 0 0 0 172 0" fill="none" stroke="#dcb8ff" stroke-width="7" />
    </g>`,
};

// prettier-ignore
const forest: Look = {
  floor: ['#8fcd62', '#81c257'], gap: '#5c9c45', rim: ['#6f4d2e', '#4c331f'], dusk: '#06231c',
  box: ['#e3a963', '#b87838', '#83491f', '#5d3a1c'],
  marks: [
    svg`<path d="M-5 4l-3-8M0 4v-11M5 4l3-8" stroke="#5a9f40" stroke-width="2" stroke-linecap="round" />`,
    svg`<path d="M-9 0l-1-5M-5 0l1-6M7 8l-1-5M11 8l1-6" stroke="#b5e489" stroke-width="2" stroke-linecap="round" />`,
    svg`<g fill="#fff"><circle cx="-3" r="2.3" /><circle cx="3" r="2.3" /><circle cy="-3" r="2.3" /><circle cy="3" r="2.3" /></g><circle r="1.8" fill="#ffc933" />`,
    svg`<g fill="#62a847"><circle cx="-3" r="3" /><circle cx="3" r="3" /><circle cy="-4" r="3" /></g>`,
  ],
  post: svg`<path d="M-5 4l1-16h8l1 16z" fill="#fbeed3" stroke="#2a1c12" stroke-width="2" />
    <path d="M-18-11q2-19 18-19t18 19q-18 5-36 0z" fill="#e8483f" stroke="#2a1c12" stroke-width="2" stroke-linejoin="round" />
    <g fill="#fff"><circle cx="-8" cy="-18" r="3" /><circle cx="3" cy="-23" r="2.5" /><circle cx="9" cy="-15" r="2.5" /></g>`,
  backdrop: (width, height, random) => svg`
    ${ground('#2a6643')}
    ${around({ x: width, y: height }, 78, random, () => random.chance(0.55)
      ? svg`<ellipse cy="6" rx="30" ry="9" opacity=".22" /><path d="M-4-8h8v14h-8z" fill="#5a3a22" />
        <path d="M0-74l19 27h-8l17 22h-8l13 20h-66l13-20h-8l17-22h-8z" fill="#2f8a56" /><path d="M0-74l19 27h-8l17 22h-8l13 20h-33z" fill="#1f6e47" />`
      : svg`<ellipse cy="6" rx="32" ry="9" opacity=".22" /><path d="M-5-16h10v22h-10z" fill="#5a3a22" />
        <g fill="#37894a"><circle cx="-17" cy="-26" r="19" /><circle cx="17" cy="-26" r="19" /><circle cy="-42" r="23" /></g>
        <g fill="#54ab57"><circle cx="-6" cy="-47" r="14" /><circle cx="-20" cy="-30" r="10" /></g>`)}`,
};

export const LOOKS: Record<Theme, Look> = { dungeon, space, forest };
