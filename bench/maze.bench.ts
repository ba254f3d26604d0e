import { Random } from '@playleaf/core/random';
import { generateMaze } from '@playleaf/maze/generate/maze';
import { walkingDistances } from '@playleaf/core/paths';
import { DIRECTIONS, isFloor, step, type Point } from '@playleaf/core/grid';
import { Map as RotMap } from 'rot-js';
import { medianMs, ms, type Row } from './measure.ts';

const PUBLISHED = [
  ['hunt-and-kill', 10.3],
  ['backtracker', 10.2],
  ['wilson', 29.1],
  ['prim', 34.9],
] as const;
const SEEDS = Array.from({ length: 1000 }, (_, i) => `${i}`);

const mean = (of: (seed: string) => number): number =>
  SEEDS.reduce((sum, seed) => sum + of(seed), 0) / SEEDS.length;

function deadEnds(rows: string[]): Point[] {
  const tiles = rows.flatMap((row, y) => Array.from(row, (_, x) => ({ x, y })));
  return tiles.filter(
    (tile) =>
      isFloor(rows, tile) &&
      DIRECTIONS.filter((way) => isFloor(rows, step(tile, way))).length === 1,
  );
}

function closestPair(seed: string, isShuffled: boolean): number {
  const { rows, items } = generateMaze({ seed, size: 21, count: 10 });
  const still = items.filter(({ kind }) => kind !== 'enemy');
  const points = isShuffled
    ? new Random(seed).shuffle(deadEnds(rows)).slice(0, still.length)
    : still;
  const pairs = points.flatMap((from, i) => {
    const distances = walkingDistances(rows, from);
    return points.slice(i + 1).map(({ x, y }) => distances[y * rows.length + x]!);
  });
  return Math.min(...pairs);
}

export function measure(): Row[] {
  const ours = medianMs(1000, (run) => generateMaze({ seed: `${run}`, size: 30 }));
  const peer = medianMs(200, () => new RotMap.IceyMaze(61, 61).create(() => undefined));
  const [spread, shuffled] = [
    mean((seed) => closestPair(seed, false)),
    mean((seed) => closestPair(seed, true)),
  ];
  return [
    {
      measure: 'Maze of size 30, with triggers, rooms and coins',
      result: ms(ours),
      baseline: `rot-js IceyMaze, walls only: ${ms(peer)}`,
      target: 'under 2 ms',
      met: ours < 2,
    },
    ...PUBLISHED.map(([algorithm, published]) => {
      const share = mean(
        (seed) =>
          deadEnds(generateMaze({ seed, algorithm, size: 20, shape: 'square', plaza: 0 }).rows)
            .length / 4,
      );
      return {
        measure: `Maze dead ends on 20x20, ${algorithm}`,
        result: `${share.toFixed(1)}%`,
        baseline: `published: ${published}%`,
        target: 'within 2 points',
        met: Math.abs(share - published) <= 2,
      };
    }),
    {
      measure: 'Closest keys or treasures, 10 triggers at size 21',
      result: `${spread.toFixed(1)} steps`,
      baseline: `shuffled dead ends: ${shuffled.toFixed(1)} steps`,
      target: '2.5 times as far',
      met: spread >= 2.5 * shuffled,
    },
  ];
}
