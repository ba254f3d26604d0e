import { Random } from '@playleaf/core/random';
import { expect, test } from 'vitest';
import { chartOf } from './layout.ts';

function treeFor(seed) {
  const random = new Random(String(seed));
  const ids = ['constructor', '__proto__', ...'abcdefghijkl'].slice(0, random.int(1, 14));
  return random.shuffle(
    ids.map((id, index) => ({ id, needs: ids.slice(0, index).filter(() => random.chance(0.25)) })),
  );
}

test.each(['across', 'down'])(
  '%s, islands keep apart and each lies beyond its prerequisites',
  (heading) => {
    const along = heading === 'across' ? 'x' : 'y';
    for (let seed = 0; seed < 40; seed++) {
      const skills = treeFor(seed);
      const { places, routes, width, height } = chartOf(skills, heading);
      const points = skills.map(({ id }) => places.get(id));
      for (const [index, { x, y }] of points.entries()) {
        expect(Math.min(x, y, width - x, height - y)).toBeGreaterThanOrEqual(99);
        for (const other of points.slice(index + 1)) {
          expect(Math.max(Math.abs(x - other.x), Math.abs(y - other.y))).toBeGreaterThanOrEqual(
            199,
          );
        }
      }
      expect(routes).toHaveLength(skills.flatMap(({ needs }) => needs).length);
      for (const { from, to } of routes)
        expect(places.get(to)[along]).toBeGreaterThan(places.get(from)[along]);
    }
  },
);

test('a faulty tree is still drawn, as the builder shows it while it is mended', () => {
  const { places, routes } = chartOf(
    [
      { id: 'a', needs: ['a', 'b', 'lost'] },
      { id: 'b', needs: ['a'] },
    ],
    'across',
  );
  expect([places.size, routes.length]).toEqual([2, 2]);
});
