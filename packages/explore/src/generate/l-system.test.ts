import { Random } from '@playleaf/core/random';
import { expect, it } from 'vitest';
import { grow, growTree, TREE_SHAPES } from './l-system.ts';

const fork = { rules: ['F[+B][-B]'], angle: 0.5, shrink: 0.7 };
const lengthOf = ({ from, to }) => Math.hypot(to.x - from.x, to.y - from.y);

it('stops at a depth', () => {
  const { branches, buds } = grow({ ...fork, stop: { depth: 4 } }, new Random('a'));
  expect([branches.length, buds.length]).toEqual([15, 16]);
});

it('stops before a branch would be too short', () => {
  const lengths = grow({ ...fork, stop: { length: 0.2 } }, new Random('a')).branches.map(lengthOf);
  expect(Math.min(...lengths)).toBeGreaterThanOrEqual(0.2);
  expect(Math.min(...lengths)).toBeLessThan(0.25);
});

it('gives each of the trees of a level its own crown', () => {
  const crowns = Array.from({ length: TREE_SHAPES }, (_, shape) =>
    growTree('a', shape)
      .buds.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`)
      .join(),
  );
  expect(new Set(crowns).size).toBe(TREE_SHAPES);
});
