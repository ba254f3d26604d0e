// The picture of a course: islands for skills, and bridges for prerequisites that are met.
import type { Point } from '@playleaf/core/grid';
import { INK } from '@playleaf/shell/art/paint';
import { html, nothing, svg, type TemplateResult } from 'lit';
import type { SkillProgress } from '../rules/progress.ts';
import { cloud, FLAG, land, settlement, shallows } from './island.ts';
import { lighthouse, mine, observatory, tower } from './landmarks/outposts.ts';
import { castle, cottage, windmill } from './landmarks/village.ts';
import type { Chart } from './layout.ts';
import type { MapLook } from './looks.ts';
import { scenery, type Area } from './scenery.ts';

export type Island = Pick<SkillProgress, 'id' | 'landmark' | 'state'>;

const DRAWINGS = { cottage, windmill, tower, lighthouse, mine, observatory, castle };

function curve(points: readonly Point[]): string {
  const bends = points.slice(1, -1).map(({ x, y }, index) => {
    const next = points[index + 2]!;
    const end = index === points.length - 3 ? next : { x: (x + next.x) / 2, y: (y + next.y) / 2 };
    return `Q${x} ${y} ${end.x} ${end.y}`;
  });
  return `M${points[0]!.x} ${points[0]!.y}${bends.join('')}L${points.at(-1)!.x} ${points.at(-1)!.y}`;
}

function bridge(path: string, look: MapLook): TemplateResult {
  return svg`<g fill="none" stroke-linecap="butt">
    <path d=${path} transform="translate(0 13)" stroke="#0a1030" stroke-width="20" opacity=".22" />
    <path d=${path} transform="translate(0 4)" stroke=${INK} stroke-width="23" />
    <path d=${path} stroke=${INK} stroke-width="23" /><path d=${path} transform="translate(0 2)" stroke=${look.beam} stroke-width="22" />
    <path d=${path} stroke=${look.plank} stroke-width="19" stroke-dasharray="7 2" /></g>`;
}

/** A way that is still to be built. */
function trail(path: string, look: MapLook): TemplateResult {
  return svg`<g fill="none" stroke-dasharray="0.1 13"><path d=${path} stroke=${INK} stroke-width="9" opacity=".55" />
    <path d=${path} stroke=${look.foam} stroke-width="6" /></g>`;
}

function island({ id, landmark, state }: Island, look: MapLook): TemplateResult {
  return svg`<g class=${state}>${land(id, look)}${settlement(id, DRAWINGS[landmark], look)}</g>
    ${state === 'passed' ? FLAG : nothing}
    ${state === 'locked' ? [cloud(look, -52, 18, 0.85), cloud(look, 56, -22, 0.75), cloud(look, 44, 28, 0.7)] : nothing}`;
}

/** `isBuilt` says whether the bridges that leave an island stand. */
export function world(
  chart: Chart,
  islands: readonly Island[],
  look: MapLook,
  area: Area,
  isBuilt: (id: string) => boolean,
): TemplateResult {
  const at = (id: string, figure: TemplateResult): TemplateResult => {
    const { x, y } = chart.places.get(id)!;
    return svg`<g transform="translate(${x} ${y})">${figure}</g>`;
  };
  const fromBack = islands.toSorted(
    (a, b) => chart.places.get(a.id)!.y - chart.places.get(b.id)!.y,
  );
  const waypoints = chart.routes.flatMap(({ points }) =>
    points
      .slice(1)
      .flatMap((point, index) => [
        point,
        { x: (point.x + points[index]!.x) / 2, y: (point.y + points[index]!.y) / 2 },
      ]),
  );
  return html`<svg
    aria-hidden="true"
    viewBox="${area.x} ${area.y} ${area.width} ${area.height}"
    stroke-linejoin="round"
    stroke-linecap="round"
  >
    ${scenery(look, area, [...chart.places.values()], waypoints)}
    ${islands.map(({ id }) => at(id, shallows(id, look)))}
    ${chart.routes.map(({ from, points }) => (isBuilt(from) ? bridge : trail)(curve(points), look))}
    ${fromBack.map((one) => at(one.id, island(one, look)))}
  </svg>`;
}
