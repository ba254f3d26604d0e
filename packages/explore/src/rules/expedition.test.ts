import { OFFSETS } from '@playleaf/core/grid';
import { findPath } from '@playleaf/core/paths';
import { describe, expect, it } from 'vitest';
import { expeditionWith } from '../testing/expeditions.ts';
import { allowOneEach, nextQuestion } from './tries.ts';

const walk = (expedition, way) =>
  way.flatMap((direction) => expedition.act({ type: 'step', ...OFFSETS[direction] }));

describe('an expedition', () => {
  it('leads to the nearest disk each time, and then to the exit', () => {
    const expedition = expeditionWith({ combat: false, disks: 3 });
    const { rows } = expedition.world.level;
    for (let found = 0; found < 3; found++) {
      const walks = expedition.missingDisks.map(
        (disk) => findPath(rows, expedition.state.hero, disk).length,
      );
      expect(expedition.wayToGoal()).toHaveLength(Math.min(...walks));
      walk(expedition, expedition.wayToGoal());
      expect(expedition.found).toBe(found + 1);
    }
    expect(walk(expedition, expedition.wayToGoal()).at(-1)).toEqual({ type: 'finished' });
  });

  it('comes back from a save as it was, on a later map too', () => {
    const settings = { combat: false, width: 512, height: 512 };
    const expedition = expeditionWith(settings);
    expedition.goToNewMap();
    walk(expedition, expedition.wayToGoal());
    const saved = JSON.stringify(expedition.toSaved());
    const resumed = expeditionWith(settings, JSON.parse(saved));
    expect(resumed.toSaved()).toEqual(expedition.toSaved());
    expect(resumed.world.level.rows).toEqual(expedition.world.level.rows);
    expect(resumed.found).toBe(1);
    expect(saved.length).toBeLessThan(5000);
  });

  it('reads a save of version 1', () => {
    const hero = { x: 31, y: 22 };
    const state = {
      round: 0,
      hero,
      checkpoint: hero,
      hearts: 2,
      energy: 9,
      score: 90,
      done: [1],
      dodged: [],
      robots: [],
    };
    const resumed = expeditionWith({}, { version: 1, state, fog: [3, 2, 2695], allowance: [1] });
    expect([resumed.state, resumed.found, resumed.allowance]).toEqual([state, 1, [1]]);
    expect([2, 3, 4, 5].map((x) => resumed.fog.isSeen(x, 0))).toEqual([false, true, true, false]);
  });

  it('clears the fog round the hero, less far at night', () => {
    const sees = (time) => {
      const { fog, state } = expeditionWith({ time });
      return [6, 7, 8].map((tiles) => fog.isSeen(state.hero.x + tiles, state.hero.y));
    };
    expect([sees('day'), sees('night')]).toEqual([
      [true, true, false],
      [true, false, false],
    ]);
  });
});

describe('nextQuestion', () => {
  const [fresh, wrong, solved] = [{ answers: 0 }, { answers: 1 }, { answers: 1, solved: true }];

  it.each([
    [[solved, wrong, fresh], { slot: 2, isAllowed: true }],
    [[solved, wrong, solved], { slot: 1, isAllowed: false }],
    [[solved, solved, solved], undefined],
  ])('asks what needs no energy first', (slots, expected) => {
    expect(nextQuestion(slots, [1, 1, 1])).toEqual(expected);
  });

  it('gives a wrong answer a new try on a new map', () => {
    const slots = [solved, wrong];
    expect(nextQuestion(slots, allowOneEach(slots))).toEqual({ slot: 1, isAllowed: true });
  });
});
