import { svg, type SVGTemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';

const COLOURS = {
  confetti: ['#ffd23c', '#ff3f8e', '#6ff3ff', '#8dffb4', '#fff'],
  sparks: ['#ffe14d', '#ff8a3c', '#fff'],
};

/** Pieces that fly outward once. */
export function burst(kind: keyof typeof COLOURS, count: number): SVGTemplateResult[] {
  return Array.from({ length: count }, (_, at) => {
    const reach = (kind === 'confetti' ? 60 : 22) * (1 + (at % 4) * 0.4);
    const flight = { '--turn': `${(at * 360) / count}deg`, '--reach': `${reach}px` };
    const colour = COLOURS[kind][at % COLOURS[kind].length];
    return svg`<rect class="piece ${kind}" style=${styleMap(flight)} width="9" height="5" rx="1.5" fill=${colour} />`;
  });
}
