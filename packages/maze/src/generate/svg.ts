import type { Point } from '@playleaf/core/grid';
import type { Maze } from './maze.ts';

/** Outlines only, each its own shape, so that they survive a photocopier. */
const SYMBOLS = {
  start: 'M-.5 0a.5.5 0 1 0 1 0a.5.5 0 1 0-1 0M-.15 0a.15.15 0 1 0 .3 0a.15.15 0 1 0-.3 0',
  exit: 'M-.35.65v-1.3l.9.35-.9.35',
  key: 'M-.65 0a.26.26 0 1 0 .52 0a.26.26 0 1 0-.52 0m.52 0h.75v.3m-.28-.3v.25',
  treasure: 'M-.55.45v-.55q0-.35.3-.35h.5q.3 0 .3.35v.55zm0-.5h1.1m-.55 0v.2',
  enemy: 'M-.5.55v-.6a.5.5 0 0 1 1 0v.6l-.25-.2-.25.2-.25-.2zm.32-.7v.1m.36-.1v.1',
};

/** A maze for print, with thin walls and a legend. */
export function mazeToSvg({ rows, start, exit, items }: Maze): string {
  const isFloor = (x: number, y: number): boolean => rows[y]?.[x] === '.';
  const walls = rows.flatMap((row, y) =>
    [...row].flatMap((tile, x) => {
      if (tile === '.' || (x + y) % 2 === 0) return [];
      if (x % 2 === 0) return isFloor(x - 1, y) || isFloor(x + 1, y) ? [`M${x} ${y - 1}v2`] : [];
      return isFloor(x, y - 1) || isFloor(x, y + 1) ? [`M${x - 1} ${y}h2`] : [];
    }),
  );
  const symbol = (kind: keyof typeof SYMBOLS, { x, y }: Point): string =>
    `<path class="${kind}" transform="translate(${x} ${y})" d="${SYMBOLS[kind]}"/>`;
  const span = rows.length + 1;
  const legend = (Object.keys(SYMBOLS) as (keyof typeof SYMBOLS)[]).map(
    (kind, i) =>
      `${symbol(kind, { x: 1 + i * 6, y: 1 })}<text x="${2 + i * 6}" y="1.3" stroke="none" fill="#000">${kind}</text>`,
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-1 -1 ${span} ${span * 1.08}" fill="none" stroke="#000" stroke-width=".12" stroke-linecap="round" stroke-linejoin="round" font-family="sans-serif" font-size=".9">`,
    '<title>Maze</title>',
    `<rect x="-1" y="-1" width="100%" height="100%" fill="#fff" stroke="none"/>`,
    `<path stroke-width=".25" d="${walls.join('')}"/>`,
    symbol('start', start),
    symbol('exit', exit),
    ...items.map((item) => symbol(item.kind, item)),
    `<g transform="translate(0 ${rows.length}) scale(${span / 32})">${legend.join('')}</g>`,
    '</svg>',
  ].join('\n');
}
