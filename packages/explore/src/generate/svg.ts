import type { Point } from '@playleaf/core/grid';
import type { Level } from './level.ts';

const TILE = 10;
const HILLS = ['#9aa58a', '#8a967a', '#7a866b', '#6b765d', '#5c664f', '#4d5642'];
const WALLS = { '#': '#5c5f6b', '~': '#9cc7e0', ocstpl: '#b0a390' };

/** Each mark has its own shape, so that a print needs no colour. */
const MARKS = {
  start: '<path d="M0-5 5 4H-5z" fill="#1c6dd0"/>',
  exit: '<path d="M-4 5V-1a4 4 0 0 1 8 0V5z" fill="#12813f"/>',
  disk: '<circle r="3.5" fill="#fff" stroke="#7b2fd0" stroke-width="3"/>',
  chest: '<path d="M-4-3H4V3H-4z" fill="#b3700b"/>',
  guard: '<path d="M-4-4 4 4M4-4-4 4" stroke="#c62828" stroke-width="2.5"/>',
};

/** One path over every tile that shows one of the signs. */
function layer(rows: readonly string[], signs: string, colour: string): string {
  const runs = rows.flatMap((row, y) =>
    Array.from(row.matchAll(new RegExp(`[${signs}]+`, 'g')), ({ index, 0: { length } }) => {
      return `M${index * TILE} ${y * TILE}h${length * TILE}v${TILE}h-${length * TILE}z`;
    }),
  );
  return `<path d="${runs.join('')}" fill="${colour}" shape-rendering="crispEdges"/>`;
}

/** A plain map of a level, for print. */
export function levelToSvg(level: Level): string {
  const size = `${level.rows[0]!.length * TILE} ${level.rows.length * TILE}`;
  const blocked =
    level.terrain === 'caves'
      ? HILLS.map((colour, index) => layer(level.heights, `${index + 1}`, colour))
      : Object.entries(WALLS).map(([signs, colour]) => layer(level.plan, signs, colour));
  const mark = (kind: keyof typeof MARKS, { x, y }: Point): string =>
    `<g class="${kind}" transform="translate(${(x + 0.5) * TILE} ${(y + 0.5) * TILE})">${MARKS[kind]}</g>`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${size}" role="img">`,
    `<title>A map of ${level.terrain}</title>`,
    layer(level.rows, '.', '#fbf7ec'),
    ...blocked,
    mark('start', level.start),
    mark('exit', level.exit),
    ...level.items.map((item) => mark(item.kind, item)),
    '</svg>\n',
  ].join('\n');
}
