// The still part of a robot board: the platform, its floor and its boxes.
import type { Theme } from '@playleaf/core/common-settings';
import { Random } from '@playleaf/core/random';
import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { RobotBoard } from '../../generate/robot-board.ts';
import { LOOKS, type Look } from './looks.ts';

export const TILE = 64;
const RIM = 20;
const DEPTH = 22;

export function frameOf({ rows }: RobotBoard): string {
  return `-44 -62 ${rows[0]!.length * TILE + 88} ${rows.length * TILE + 120}`;
}

// prettier-ignore
function crate({ box: [top, face, frame, trim] }: Look): SVGTemplateResult {
  return svg`<g id="box" stroke-linejoin="round">
    <rect x="6" y="14" width="57" height="51" rx="7" opacity=".3" />
    <rect x="5" y="0" width="54" height="60" rx="5" fill=${face} stroke="#1c1a2e" stroke-width="2" />
    <path d="M6 5q0-4 4-4h44q4 0 4 4v19h-52z" fill=${top} />
    <path d="M12 9h40M12 16.5h40" stroke=${face} stroke-width="1.5" />
    <path d="M7 23.5h50" stroke="#fff" stroke-opacity=".45" stroke-width="1.5" />
    <path d="M12 30h40v24h-40z" fill=${frame} />
    <path d="M22 30v24M32 30v24M42 30v24" stroke="#000" stroke-opacity=".22" stroke-width="1.5" />
    <path d="M12 54v-5l34-19h6v5l-34 19z" fill=${face} stroke="#000" stroke-opacity=".25" />
    <path d="M12 30.5h40" stroke="#000" stroke-opacity=".3" stroke-width="2" />
    <path d="M6 25h9v4h-5v5h-4zM58 25h-9v4h5v5h4zM6 50h4v5h5v4h-6q-3 0-3-3zM58 50h-4v5h-5v4h6q3 0 3-3zM6 9v-4q0-4 4-4h5v3.5h-5v4.5zM58 9v-4q0-4-4-4h-5v3.5h5v4.5z" fill=${trim} />
  </g>`;
}

// prettier-ignore
function floorTile(x: number, y: number, look: Look, random: Random): SVGTemplateResult {
  return svg`<g transform="translate(${x * TILE} ${y * TILE})">
    <rect x="1.5" y="1.5" width="61" height="61" rx="6" fill=${look.floor[(x + y) % 2]} />
    <rect x="1.5" y="1.5" width="61" height="61" rx="6" opacity=${random.next() * 0.06} />
    <path d="M7 3h50" stroke="#fff" stroke-opacity=".22" stroke-width="2" stroke-linecap="round" />
    <path d="M6 61h52" stroke="#000" stroke-opacity=".16" stroke-width="3" stroke-linecap="round" />
    ${random.chance(0.5) ? svg`<g transform="translate(${random.int(20, 44)} ${random.int(20, 44)})">${random.pick(look.marks)}</g>` : nothing}
  </g>`;
}

// prettier-ignore
function platform(width: number, height: number, { rim: [top, face], gap }: Look): SVGTemplateResult {
  const slab = (drop: number, fill: string, opacity = 1): SVGTemplateResult =>
    svg`<rect x=${-RIM} y=${drop - RIM} width=${width + 2 * RIM} height=${height + 2 * RIM} rx="18" fill=${fill} opacity=${opacity} />`;
  const joints = Array.from({ length: width / 32 + 1 }, (_, at) => `M${at * 32} ${height + RIM + (at % 2) * 11}v11`);
  return svg`${slab(DEPTH + 12, '#000', 0.3)} ${slab(DEPTH, face)}
    <path d="${joints.join('')}M-8 ${height + RIM + 11}h${width + 16}" stroke="#000" stroke-opacity=".25" stroke-width="1.5" />
    ${slab(0, top)}
    <path d="M-6 ${height + RIM - 1}h${width + 12}M-6 ${1 - RIM}h${width + 12}" stroke="#fff" stroke-opacity=".2" stroke-width="2" />
    <rect x="-2" y="-2" width=${width + 4} height=${height + 4} rx="8" fill=${gap} />`;
}

export function scenery({ rows, start }: RobotBoard, theme: Theme): SVGTemplateResult {
  const look = LOOKS[theme];
  const random = new Random(rows.join());
  const [width, height] = [rows[0]!.length * TILE, rows.length * TILE];
  const tiles = rows.flatMap((row, y) => [...row].map((tile, x) => ({ tile, x, y })));
  const number = (at: number, x: number, y: number): SVGTemplateResult =>
    svg`<text x=${x} y=${y}>${at + 1}</text>`;
  // prettier-ignore
  return svg`
    <defs>
      ${crate(look)}
      <radialGradient id="glow"><stop stop-color="#ffd873" stop-opacity=".6" /><stop offset="1" stop-color="#ffd873" stop-opacity="0" /></radialGradient>
      <radialGradient id="dusk" gradientUnits="userSpaceOnUse" cx=${width / 2} cy=${height / 2} r=${Math.max(width, height) * 1.05}>
        <stop offset=".35" stop-color=${look.dusk} stop-opacity="0" /><stop offset="1" stop-color=${look.dusk} stop-opacity=".7" />
      </radialGradient>
    </defs>
    ${look.backdrop(width, height, random)}
    <rect x="-2000" y="-2000" width="5000" height="5000" fill="url(#dusk)" />
    ${platform(width, height, look)}
    ${tiles.map(({ x, y }) => floorTile(x, y, look, random))}
    <g class="numbers">
      ${[...rows[0]!].map((_, x) => number(x, (x + 0.5) * TILE, height + 15.5))}
      ${rows.map((_, y) => number(y, -11, (y + 0.5) * TILE + 5))}
    </g>
    <ellipse class="home" cx=${(start.x + 0.5) * TILE} cy=${start.y * TILE + 40} rx="23" ry="17" />
    ${tiles.map(({ tile, x, y }) => (tile === '#' ? svg`<use href="#box" x=${x * TILE} y=${y * TILE} />` : nothing))}
    ${[-8, width + 8].map((x) => svg`<g transform="translate(${x} -12)">${look.post}</g>`)}`;
}
