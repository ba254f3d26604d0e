// A puzzle as a black-and-white plan, for a worksheet.
import { OFFSETS, type Point } from '@playleaf/core/grid';
import { isActor, type Actor, type Puzzle, type PuzzleItem } from './rules/level.ts';
import { footprint, startingPose } from './rules/motion.ts';

const TILE = 40;

function at({ x, y }: Point, figure: string): string {
  return `<g transform="translate(${x * TILE + TILE / 2} ${y * TILE + TILE / 2})">${figure}</g>`;
}

function square(half: number, attributes: string): string {
  return `<rect x="${-half}" y="${-half}" width="${half * 2}" height="${half * 2}" ${attributes}/>`;
}

function caption(words: string, y = 3): string {
  const escaped = words.replace(/[&<>]/g, (letter) => `&#${letter.charCodeAt(0)};`);
  return `<text y="${y}" fill="#000" stroke="#fff" stroke-width="3" paint-order="stroke">${escaped}</text>`;
}

const DASHED = 'stroke-dasharray="4 3"';
const KEY = '<circle cx="-8" r="5"/><path d="M-3 0h16v6m-5-6v5" fill="none"/>';
const FIGURES: Readonly<Record<PuzzleItem['kind'], string>> = {
  chasm: square(20, 'fill="url(#chasm)" stroke="none"'),
  block: square(16, 'rx="3"'),
  'l-block': square(17, 'rx="3"'),
  'moving-block': square(16, 'rx="9"'),
  statue: '<circle r="14"/>',
  door: '<path d="M-14 18V-4a14 14 0 0 1 28 0v22z"/>',
  lever: '<path d="M-12 14h24M0 14l8-24"/><circle cx="8" cy="-10" r="4"/>',
  plate: '<circle r="15"/><circle r="10"/>',
  'fire-pit': '<path d="M0-16C14-2 12 14 0 14S-14-2 0-16z"/>',
  crystal: '<path d="M0-17l10 12L0 17l-10-22z"/>',
  gate: '<path d="M-16-14h32v28h-32zm8 0v28m8-28v28m8-28v28"/>',
  'hidden-door': square(18, DASHED),
  'hidden-block': square(15, DASHED),
  'raised-block': square(16, 'fill="#bbb"'),
  'hidden-key': `<g ${DASHED}>${KEY}</g>`,
  key: KEY,
  gem: '<path d="M-7-9h14l6 7L0 12l-13-14z"/>',
  'coding-tile': square(16, 'rx="5"') + caption('</>'),
};

function labelOf(item: PuzzleItem): string | undefined {
  if ('trigger' in item) return `by ${item.trigger}`;
  if (item.kind === 'lever') return `${item.name}: ${item.positions![item.setting!]}`;
  return 'name' in item ? item.name : undefined;
}

function trackOf({ track = [], kerbs = [] }: Actor): string[] {
  return [
    ...track.map((tile) => at(tile, '<circle r="3"/>')),
    ...kerbs.map(([a, b]) =>
      at(
        { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 },
        `<path d="${a.x === b.x ? 'M-18 0h36' : 'M0-18v36'}" stroke-width="5"/>`,
      ),
    ),
  ];
}

function figureOf(item: PuzzleItem): string[] {
  if (!isActor(item)) return [at(item, FIGURES[item.kind])];
  const look = item.kind === 'statue' && OFFSETS[item.facing!];
  const gaze = look ? `<path d="M0 0L${look.x * 22} ${look.y * 22}" stroke-width="4"/>` : '';
  return footprint(item, startingPose(item)).map((tile) => at(tile, FIGURES[item.kind] + gaze));
}

export function puzzleToSvg({ rows, start, exit, items }: Puzzle): string {
  const [width, height] = [rows[0]!.length * TILE, rows.length * TILE];
  const floor = rows.flatMap((row, y) =>
    [...row].flatMap((tile, x) =>
      tile === '.' ? at({ x, y }, square(20, 'stroke="#ccc" stroke-width="1"')) : [],
    ),
  );
  const parts = [
    '<pattern id="chasm" width="6" height="6" patternUnits="userSpaceOnUse"><path d="M0 6L6 0" stroke-width="1"/></pattern>',
    `<rect width="${width}" height="${height}" fill="#999" stroke="none"/>`,
    ...floor,
    ...items.filter(({ kind }) => kind === 'chasm').flatMap(figureOf),
    ...items.filter(isActor).flatMap(trackOf),
    ...items.filter(({ kind }) => kind !== 'chasm').flatMap(figureOf),
    ...items.flatMap((item) => (labelOf(item) ? at(item, caption(labelOf(item)!, -14)) : [])),
    at(start, caption('start')),
    at(exit, caption('exit')),
  ];
  const look =
    'fill="#fff" stroke="#000" stroke-width="2" font-family="sans-serif" font-size="11" text-anchor="middle"';
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" ${look}>\n${parts.join('\n')}\n</svg>\n`;
}
