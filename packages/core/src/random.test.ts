import { describe, expect, it } from 'vitest';
import { Random } from './random.ts';

describe('Random', () => {
  it('keeps the released stream of a seed', () => {
    const random = new Random('week-3');
    expect([
      random.int(1, 1000),
      random.pick([...'abcdef']),
      random.shuffle([1, 2, 3, 4, 5]),
      random.weighted([1, 5, 9], (n) => n),
    ]).toMatchInlineSnapshot(`
      [
        930,
        "c",
        [
          4,
          1,
          5,
          3,
          2,
        ],
        9,
      ]
    `);
  });

  it('goes on from a state that went through JSON', () => {
    const random = new Random('a');
    random.next();
    expect(new Random(JSON.parse(JSON.stringify(random.state()))).next()).toBe(random.next());
  });

  it('never picks what has no weight', () => {
    const random = new Random('a');
    expect(
      new Set(Array.from({ length: 200 }, () => random.weighted([0, 1, 0, 2], (n) => n))),
    ).toEqual(new Set([1, 2]));
  });
});
