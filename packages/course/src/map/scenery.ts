// What fills the sea between the islands.
import type { Point } from '@playleaf/core/grid';
import { Random } from '@playleaf/core/random';
import { INK } from '@playleaf/shell/art/paint';
import { svg, type TemplateResult } from 'lit';
import { cloud, land, plant, shallows } from './island.ts';
import type { MapLook } from './looks.ts';

export interface Area extends Point {
  width: number;
  height: number;
}

type Sight = (look: MapLook, seed: string) => TemplateResult;

const CELL = 84;
/** Beyond this many cells, they grow. */
const MAX_CELLS = 900;

const inked = (figure: TemplateResult): TemplateResult =>
  svg`<g stroke=${INK} stroke-width="1.8">${figure}</g>`;
const wake = ({ foam }: MapLook): TemplateResult =>
  svg`<path d="M-34 11q8 5 17 1t17 0 17 0 17-1" fill="none" stroke=${foam} stroke-width="3" opacity=".8" />`;

const islet: Sight = (look, seed) =>
  svg`${shallows(seed, look, 0.32)}${land(seed, look, 0.32)}${plant(look, -7, -1, 0.8)}${plant(look, 9, 3, 0.6, true)}`;

const rocks: Sight = (
  look,
) => svg`<ellipse cy="6" rx="27" ry="8" fill=${look.shallows} opacity=".5" />
  ${inked(svg`<path d="M2 6l6-15 8 3 5 12z" fill=${look.cliffShade} /><path d="M-19 7l5-17 9-8 9 12 3 13z" fill=${look.stone} />`)}`;

const ship: Sight = (look) =>
  svg`${inked(svg`<path d="M0 0v-48l12 3-12 4" fill=${look.roof} />
  <path d="M3-38q22 14 20 32H3zM-3-34q-14 12-18 28h18z" fill=${look.wall} /><path d="M-28-3h58L19 12h-39z" fill=${look.beam} />`)}${wake(look)}`;

const whale: Sight = (look) =>
  svg`${inked(svg`<path d="M-28 10c-2-28 34-28 40-6q8 0 9-9-8-3-7-10 6 0 9 5 4-4 10-3 0 7-7 9 1 10-5 14z" fill="#5f7fd0" />
  <path d="M-18 0h0" stroke-width="4" />`)}<path d="M-10-15q0-12-8-11m8 11q0-14 8-12" fill="none" stroke=${look.foam} stroke-width="2.5" />${wake(look)}`;

const serpent: Sight = (look) =>
  svg`${inked(svg`<path d="M-6 10c0-22 22-22 22 0H9c0-11-8-11-8 0zM21 10q2-12 13-13-6 6-5 13z" fill="#62e6c8" />
  <path d="M-22 10v-19h-11c-4-14 20-20 20-2v21z" fill="#62e6c8" /><path d="M-24-15h0" stroke-width="3.5" />`)}${wake(look)}`;

const planet: Sight = (look) =>
  inked(svg`<g transform="rotate(-18)"><ellipse rx="33" ry="8" fill="none" stroke=${look.wall} stroke-width="3" />
  <circle r="18" fill=${look.roof} /><path d="M-13-8h18M-3-2h17" stroke="#fff6" stroke-width="3" />
  <path d="M-33 0a33 8 0 0 0 66 0" fill="none" stroke=${look.wall} stroke-width="3" /></g>`);

const rocket: Sight = (look) =>
  inked(svg`<g transform="rotate(55)"><path d="M-5 14q5 30 10 0z" fill="#ffd24d" stroke="none" />
  <path d="M-8 0l-9 18 11-5h12l11 5L8 0z" fill=${look.roof} /><path d="M-7 14Q-15-12 0-27q15 15 7 41z" fill=${look.wall} /><circle cy="-7" r="4.5" fill=${look.window} /></g>`);

const compass: Sight = ({
  foam,
}) => svg`<g fill=${foam} stroke=${foam} opacity=".55"><circle r="23" fill="none" stroke-width="1.5" /><circle r="28" fill="none" stroke-dasharray="1 5" stroke-width="2" />
  ${[0, 90, 180, 270].map((turn) => svg`<g transform="rotate(${turn})"><path d="M0-38L6-6 0 0z" /><path d="M0-38L-6-6 0 0z" fill="none" /><path d="M15-15L7-3 3-7z" /></g>`)}</g>`;

const mist: Sight = (look) => svg`<g opacity=".8">${cloud(look, 0, 0, 0.8)}</g>`;

const SIGHTS: Readonly<Record<MapLook['theme'], readonly Sight[]>> = {
  forest: [ship, islet, compass, whale, islet, rocks, mist, islet, rocks],
  dungeon: [serpent, islet, compass, ship, rocks, islet, mist, rocks],
  space: [planet, islet, rocket, islet, compass, islet],
};

function ripple({ theme }: MapLook, { x, y }: Point, random: Random): string {
  if (theme !== 'space')
    return `M${x - 12} ${y}q4 4 8 0 4 4 8 0${random.chance(0.5) ? 'q4 4 8 0' : ''}`;
  const twinkle = random.chance(0.2) ? `M${x - 4} ${y}h8m-4-4v8` : `M${x} ${y}h0`;
  return `${twinkle}m${random.int(-40, 40)} ${random.int(-40, 40)}h0`;
}

/** Waves or stars all over `area`, and a few sights well clear of the islands and routes. */
export function scenery(
  look: MapLook,
  area: Area,
  islands: readonly Point[],
  routes: readonly Point[],
): TemplateResult {
  const cell = Math.max(CELL, Math.ceil(Math.sqrt((area.width * area.height) / MAX_CELLS)));
  const spots: (Point & { order: number })[] = [];
  let ripples = '';
  for (let row = Math.floor(area.y / cell); row * cell < area.y + area.height; row++) {
    for (let column = Math.floor(area.x / cell); column * cell < area.x + area.width; column++) {
      const random = new Random(`${column},${row}`);
      const spot = {
        x: column * cell + random.int(10, cell - 10),
        y: row * cell + random.int(10, cell - 10),
      };
      spots.push({ ...spot, order: random.next() });
      if (random.chance(0.75)) ripples += ripple(look, { x: spot.x + 30, y: spot.y + 34 }, random);
    }
  }
  const sights: Point[] = [];
  for (const spot of spots.sort((a, b) => a.order - b.order)) {
    const isNear = (points: readonly Point[], reach: number): boolean =>
      points.some(({ x, y }) => Math.hypot(x - spot.x, y - spot.y) < reach);
    const isInside =
      spot.x > area.x + 40 &&
      spot.x < area.x + area.width - 40 &&
      spot.y > area.y + 120 &&
      spot.y < area.y + area.height - 40;
    if (isInside && !isNear(islands, 158) && !isNear(routes, 62) && !isNear(sights, 150))
      sights.push(spot);
  }
  const kinds = SIGHTS[look.theme];
  return svg`<path d=${ripples} fill="none" stroke=${look.foam} stroke-width="2" opacity=${look.theme === 'space' ? 0.7 : 0.3} />
    ${sights.map(({ x, y }, index) => svg`<g transform="translate(${x} ${y})">${kinds[index % kinds.length]!(look, `${x},${y}`)}</g>`)}`;
}
