import { Random } from '@playleaf/core/random';
import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import {
  cellsOf,
  closestPair,
  deadEndsOf,
  exitsOf,
  floorOf,
  stepsFrom,
} from '../testing/inspect.ts';
import { generateMaze } from './maze.ts';
import { mazeToSvg } from './svg.ts';

const ALGORITHMS = ['hunt-and-kill', 'backtracker', 'wilson', 'prim'];
const seeds = (length) => Array.from({ length }, (_, i) => `seed-${i}`);
const mean = (values) => values.reduce((a, b) => a + b) / values.length;

describe('generateMaze', () => {
  it('leaves every trigger and the exit reachable, each on its own tile, for 10,000 seeds', () => {
    const faults = seeds(10_000).filter((seed, i) => {
      const size = i % 50 === 0 ? 7 + ((i / 50) % 55) : 7 + (i % 11);
      const plaza = Math.min(i % 3, (size - 5) >> 1);
      const count = 1 + (i % 23);
      const shape = i % 5 ? 'round' : 'square';
      const { rows, start, exit, items } = generateMaze({
        seed,
        size,
        plaza,
        count,
        shape,
        algorithm: ALGORITHMS[i % 4],
      });
      const steps = stepsFrom(rows, start);
      const tiles = new Set([start, exit, ...items].map(({ x, y }) => `${x},${y}`));
      return (
        items.length !== count ||
        tiles.size !== count + 2 ||
        ![exit, ...items].every((tile) => steps(tile) > 0)
      );
    });
    expect(faults).toEqual([]);
  });

  it.each(ALGORITHMS)('makes a perfect maze with %s', (algorithm) => {
    for (const [size, shape] of [
      [7, 'round'],
      [20, 'square'],
      [30, 'round'],
      [61, 'round'],
    ]) {
      const { rows, start } = generateMaze({ seed: 'a', size, shape, algorithm, plaza: 0 });
      const floor = floorOf(rows);
      const joins = floor.flatMap((tile) => exitsOf(rows, tile)).length / 2;
      expect([rows.length, rows[0].length]).toEqual([2 * size + 1, 2 * size + 1]);
      expect(joins).toBe(floor.length - 1);
      expect(floor.map(stepsFrom(rows, start))).not.toContain(undefined);
    }
  });

  it('reaches all the floor with the widest plaza of every size', () => {
    for (let size = 7; size <= 24; size++) {
      const { rows, start } = generateMaze({ size, plaza: Math.min(8, (size - 5) >> 1), count: 1 });
      expect(floorOf(rows).map(stepsFrom(rows, start))).not.toContain(undefined);
    }
  });

  it.each([
    ['hunt-and-kill', 10.3],
    ['backtracker', 10.2],
    ['wilson', 29.1],
    ['prim', 34.9],
  ])('agrees with the published share of dead ends for %s', (algorithm, published) => {
    const shares = seeds(100).map(
      (seed) =>
        deadEndsOf(generateMaze({ seed, algorithm, size: 20, shape: 'square', plaza: 0 }).rows)
          .length / 4,
    );
    expect(Math.abs(mean(shares) - published)).toBeLessThan(2);
  });

  it('keeps keys and treasures 2.5 times as far apart as shuffled dead ends are', () => {
    const pairs = seeds(150).map((seed) => {
      const { rows, items } = generateMaze({ seed, size: 21, count: 10 });
      const ours = items.filter(({ kind }) => kind !== 'enemy');
      return [
        closestPair(rows, ours),
        closestPair(rows, new Random(seed).shuffle(deadEndsOf(rows)).slice(0, ours.length)),
      ];
    });
    expect(
      mean(pairs.map(([ours]) => ours)) / mean(pairs.map(([, shuffled]) => shuffled)),
    ).toBeGreaterThanOrEqual(2.5);
  });

  it('sends several long branches out of the centre', () => {
    const counts = seeds(50).map((seed) => {
      const { rows, start } = generateMaze({ seed, size: 21, plaza: 0 });
      const isStart = ({ x, y }) => x === start.x && y === start.y;
      const reach = (door) =>
        Math.max(
          ...cellsOf(rows)
            .map(stepsFrom(rows, door, isStart))
            .filter(Boolean),
        );
      return exitsOf(rows, start).filter((door) => reach(door) >= 42).length;
    });
    expect(mean(counts)).toBeGreaterThan(2.5);
  });

  it('fills every dead end before any corridor, and then takes far cells', () => {
    const { rows, start, exit, items } = generateMaze({ seed: 'a', size: 11, count: 20, plaza: 0 });
    const steps = stepsFrom(rows, start);
    const inCorridors = items.filter((item) => exitsOf(rows, item).length > 1);
    expect(items.length - inCorridors.length).toBe(deadEndsOf(rows).length - 1);
    const nearest = Math.min(...inCorridors.map(steps));
    expect(cellsOf(rows).filter((cell) => steps(cell) < nearest).length).toBeGreaterThan(
      cellsOf(rows).length / 2,
    );
    expect(steps(exit)).toBe(Math.max(...cellsOf(rows).map(steps)));
  });

  it.each([
    [1, 9],
    [10, 15],
    [20, 19],
    [40, 27],
    [200, 29],
  ])('fits %i questions on a board of %i', (count, size) => {
    const { rows, items } = generateMaze({ count });
    expect(rows.length).toBe(2 * size + 1);
    expect(items.some(({ kind }) => kind === 'key')).toBe(true);
  });

  it.each([
    [{ size: 6 }, '"size" must be a whole number from 7 to 61, not "6".'],
    [{ size: 7, plaza: 2 }, '"plaza" must be from 0 to 1 in a maze of size 7, not "2".'],
    [{ size: 7, count: 40 }, '"count" must be from 1 to 27 in a maze of size 7'],
  ])('refuses %o', (options, message) => {
    expect(() => generateMaze(options)).toThrow(message);
  });

  it('keeps the released output of fixed seeds', () => {
    const digests = ALGORITHMS.map((algorithm) =>
      createHash('sha256')
        .update(JSON.stringify(generateMaze({ seed: 'week-3', algorithm })))
        .digest('hex')
        .slice(0, 16),
    );
    expect(digests).toMatchInlineSnapshot(`
      [
        "37d6e5f0daee0d3e",
        "1af27d40ea2a536e",
        "6cead51da64b1049",
        "55d940c6de0a8737",
      ]
    `);
  });

  it('prints each trigger, and once more for the legend', () => {
    const svg = mazeToSvg(generateMaze({ seed: 'a', count: 10 }));
    expect(
      ['key', 'treasure', 'enemy'].map((kind) => svg.split(`class="${kind}"`).length - 1),
    ).toEqual([4, 5, 4]);
  });
});
