import { describe, expect, it } from 'vitest';
import { findPath, UNREACHED, walkingDistances } from './paths.ts';

const ROWS = ['..#.', '#.#.', '..##'];

describe('paths', () => {
  it('go round walls, and not off one edge onto another', () => {
    expect(findPath(ROWS, { x: 0, y: 0 }, { x: 0, y: 2 })).toEqual([
      'right',
      'down',
      'down',
      'left',
    ]);
    expect(findPath(ROWS, { x: 0, y: 2 }, { x: 3, y: 1 })).toBeUndefined();
  });

  it('keep to the tiles and the limit that they are given', () => {
    expect(
      findPath(ROWS, { x: 0, y: 0 }, { x: 0, y: 2 }, { canEnter: (_, y) => y !== 1 }),
    ).toBeUndefined();
    const distances = walkingDistances(ROWS, { x: 0, y: 0 }, { limit: 2 });
    expect([distances[5], distances[9]]).toEqual([2, UNREACHED]);
  });
});
