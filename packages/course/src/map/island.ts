import type { Point } from '@playleaf/core/grid';
import { Random } from '@playleaf/core/random';
import { INK } from '@playleaf/shell/art/paint';
import { nothing, svg, type TemplateResult } from 'lit';
import type { Drawing } from './landmarks/parts.ts';
import type { MapLook } from './looks.ts';

const middle = (a: Point, b: Point): string =>
  `${((a.x + b.x) / 2).toFixed(1)} ${((a.y + b.y) / 2).toFixed(1)}`;

/** A closed, uneven coast around 0, 0. */
function coast(random: Random, rx: number, ry: number): string {
  const points = Array.from({ length: 14 }, (_, index) => {
    const [angle, reach] = [(index / 7) * Math.PI, 0.86 + random.next() * 0.24];
    return {
      x: Math.round(Math.cos(angle) * rx * reach),
      y: Math.round(Math.sin(angle) * ry * reach),
    };
  });
  const bends = points.map(
    (point, index) => `Q${point.x} ${point.y} ${middle(point, points[(index + 1) % 14]!)}`,
  );
  return `M${middle(points.at(-1)!, points[0]!)}${bends.join('')}z`;
}

/** A tree, a pine or a crystal, by theme. It stands on x, y. */
export function plant(
  look: MapLook,
  x: number,
  y: number,
  size = 1,
  isPine = false,
): TemplateResult {
  const { theme, leaves, leavesLight } = look;
  const figure =
    theme === 'space'
      ? svg`<path d="M3 0l3-13 6-3 1 7-6 9z" fill=${leaves} /><path d="M-5 0l-3-17 6-10 6 10L3 0z" fill=${leaves} />
          <path d="M-2-24l-4 7 3 15z" fill=${leavesLight} stroke="none" />`
      : isPine || theme === 'dungeon'
        ? svg`<path d="M-2 0v-7h4v7z" fill="#7a4c2a" /><path d="M-12-5l7-11h-4L0-33l9 17H5l7 11z" fill=${leaves} />
            <path d="M0-29l-6 11h5l-7 11h7z" fill=${leavesLight} stroke="none" />`
        : svg`<path d="M-2 0v-10h4V0z" fill="#7a4c2a" />
            <path d="M-6-8c-10 0-10-12-4-14 0-11 19-12 20 0 7 3 5 14-4 14z" fill=${leaves} />
            <ellipse cx="-2" cy="-22" rx="6" ry="4.5" fill=${leavesLight} stroke="none" />`;
  return svg`<g transform="translate(${x} ${y}) scale(${size})" stroke=${INK} stroke-width="1.5">
    <ellipse rx="10" ry="3.5" fill="#0003" stroke="none" />${figure}</g>`;
}

/** The water around an island, or in space its glow. It goes under the bridges. */
export function shallows(seed: string, look: MapLook, size = 1): TemplateResult {
  const shore = coast(new Random(seed), 84 * size, 46 * size);
  const isSpace = look.theme === 'space';
  return svg`<g transform="translate(0 ${14 * size})" fill=${look.shallows} stroke=${look.shallows}>
    <path d=${shore} stroke-width=${30 + 40 * size} opacity=${isSpace ? 0.07 : 0.2} />
    <path d=${shore} stroke-width=${16 + 26 * size} opacity=${isSpace ? 0.09 : 0.45} />
    ${
      isSpace
        ? nothing
        : svg`<path d=${shore} transform="scale(1.2 1.3)" fill="none" stroke=${look.foam} stroke-width="1.6" stroke-dasharray="26 14 6 18" opacity=".55" />
            <path d=${shore} stroke=${look.foam} stroke-width=${8 + 11 * size} opacity=".8" />`
    }</g>`;
}

/** Beach, cliff and meadow. */
export function land(seed: string, look: MapLook, size = 1): TemplateResult {
  const shore = coast(new Random(seed), 84 * size, 46 * size);
  const foot =
    look.theme === 'space'
      ? svg`<g transform="scale(${size})"><path d="M-72 14l14 42 14-4 16 34 14-10L2 104l16-30 14 6 12-30 14 2 14-38z" fill=${look.cliffShade} stroke=${INK} stroke-width="2" /></g>`
      : svg`<path d=${shore} transform="translate(0 ${14 * size})" fill=${look.sand} stroke=${look.sand} stroke-width=${4 + 7 * size} />`;
  const layer = (drop: number, fill: string, stroke = 'none'): TemplateResult =>
    svg`<path d=${shore} transform="translate(0 ${drop * size}) scale(.94)" fill=${fill} stroke=${stroke} stroke-width="3.5" />`;
  return svg`${foot}${[12, 6, -2].map((drop) => layer(drop, INK, INK))}
    ${layer(12, look.cliffShade)}${layer(7, look.cliff)}${layer(1, look.leaves)}${layer(-2, look.grass)}
    <path d=${shore} transform="translate(${-4 * size} ${-6 * size}) scale(.72 .68)" fill=${look.grassLight} />`;
}

/** What stands on an island: its landmark, among trees and flowers. */
export function settlement(seed: string, landmark: Drawing, look: MapLook): TemplateResult {
  const random = new Random(`${seed}/plants`);
  const grove = (spots: number[][]): TemplateResult[] =>
    spots.map(([x, y]) =>
      plant(
        look,
        x! + random.int(-3, 3),
        y! + random.int(-2, 2),
        0.8 + random.next() * 0.35,
        random.chance(0.4),
      ),
    );
  const flowers = Array.from(
    { length: 9 },
    () => `M${random.int(-48, 48)} ${random.int(12, 28)}h0`,
  );
  return svg`<path d="M0 4q-5 10 3 15t-2 13" stroke=${look.sand} stroke-width="10" fill="none" opacity=".9" />
    <path d=${flowers.slice(0, 5).join('')} stroke=${look.foam} stroke-width="3" />
    <path d=${flowers.slice(5).join('')} stroke=${look.window} stroke-width="3.5" />
    ${grove([
      [-32, -24],
      [36, -22],
      [-50, -13],
      [54, -9],
    ])}
    <ellipse cx="4" cy="5" rx="38" ry="8" fill="#0002" />
    <g transform="translate(0 4)" stroke=${INK} stroke-width="2" fill="none">${landmark(look)}</g>
    ${grove([[-62, 4]])}`;
}

/** Planted on an island that has been passed. */
export const FLAG = svg`<g transform="translate(56 14)" stroke=${INK} stroke-width="1.8">
  <ellipse rx="7" ry="2.5" fill="#0003" stroke="none" /><path d="M-1.5 0v-46h3V0z" fill="#fff" />
  <path d="M1.5-45q7-4 14 0t14 0v19q-7 4-14 0t-14 0z" fill="#ffd24d" />
  <path d="M10-36l4 4 7-8" fill="none" stroke-width="2.6" /></g>`;

export function cloud(look: MapLook, x: number, y: number, size = 1): TemplateResult {
  const puff = 'M-34 10c-14 0-14-18 0-19 0-14 20-19 27-8 8-15 32-10 31 6 17-3 22 21 6 21z';
  return svg`<g transform="translate(${x} ${y}) scale(${size})">
    <path d=${puff} transform="translate(3 6)" fill="#1a1426" opacity=".14" /><path d=${puff} fill=${look.cloud} opacity=".95" /></g>`;
}
