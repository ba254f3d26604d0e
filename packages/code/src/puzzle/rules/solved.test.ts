import { describe, expect, it } from 'vitest';
import { isPuzzleSolved } from './solved.ts';

/** A corridor from x = 1 to x = 5 along y = 3, with open floor above it that only touches x = 1 and x = 3. */
const corridor = (items, more = {}) => ({
  version: 1,
  rows: ['#######', '#...###', '#.#.###', '#.....#', '#######'],
  start: { x: 1, y: 3 },
  exit: { x: 5, y: 3 },
  items,
  ...more,
});
const GAP = { x: 4, y: 3 };
const TOP = [1, 2, 3].map((x) => ({ x, y: 1 }));
const trace = (object, ...actions) =>
  actions.map((words, tick) => ({
    object,
    action: words.split(' ')[0],
    argument: words.split(' ')[1],
    tick,
  }));
const block = { kind: 'block', name: 'block1', takes: 'move', ...TOP[0], track: TOP };
const plate = { kind: 'plate', name: 'plate1', position: 1, ...TOP[1] };
const gate = { kind: 'gate', trigger: 'plate1', ...GAP };
const door = { kind: 'door', name: 'door1', takes: 'open', ...GAP };

describe('isPuzzleSolved', () => {
  it.each(['gate', 'hidden-door', 'raised-block', 'hidden-block'])(
    'opens a %s only while its plate is pressed',
    (kind) => {
      const puzzle = corridor([block, plate, { ...gate, kind }]);
      const solvedAfter = (moves) =>
        isPuzzleSolved(puzzle, trace('block1', ...Array(moves).fill('move_right')));
      expect([0, 1, 2].map(solvedAfter)).toEqual([false, true, false]);
    },
  );

  it('lets the avatar walk on a block in a chasm, and not through one on the floor', () => {
    const slider = { ...block, x: 3, y: 3, track: [{ x: 3, y: 2 }, { x: 3, y: 3 }, GAP] };
    expect(
      isPuzzleSolved(corridor([slider, { kind: 'chasm', ...GAP }]), trace('block1', 'move_right')),
    ).toBe(true);
    expect(
      isPuzzleSolved(corridor([slider, { kind: 'chasm', ...GAP }]), trace('block1', 'move_up')),
    ).toBe(false);
    expect(isPuzzleSolved(corridor([slider]), trace('block1', 'move_right'))).toBe(false);
    expect(isPuzzleSolved(corridor([slider]), trace('block1', 'move_up'))).toBe(true);
  });

  it('needs every reward as well as the exit', () => {
    const key = { kind: 'hidden-key', trigger: 'plate1', x: 2, y: 3 };
    expect(isPuzzleSolved(corridor([block, plate, key]), [])).toBe(false);
    expect(isPuzzleSolved(corridor([block, plate, key]), trace('block1', 'move_right'))).toBe(true);
    expect(
      isPuzzleSolved(corridor([door, { kind: 'gem', x: 5, y: 3 }], { exit: TOP[0] }), []),
    ).toBe(false);
  });

  it('stops a moving block where it is at that tick, on the way out or back', () => {
    const puzzle = corridor([{ ...block, kind: 'moving-block', takes: 'stop' }, plate, gate]);
    const solvedAt = (tick) => isPuzzleSolved(puzzle, [{ object: 'block1', action: 'stop', tick }]);
    expect([0, 1, 2, 3, 4, 5].map(solvedAt)).toEqual([false, true, false, true, false, true]);
  });

  it.each([
    ['fire', false, true],
    ['wind', true, true],
    ['fire', true, false],
    [undefined, false, false],
  ])('with a breath of %s and a pit whose burning is %s gives %s', (breath, burning, solved) => {
    const statue = {
      kind: 'statue',
      name: 'statue1',
      takes: 'rotate',
      facing: 'up',
      breath,
      ...TOP[0],
    };
    const puzzle = corridor([
      statue,
      { kind: 'fire-pit', name: 'fire1', burning, ...TOP[2] },
      { ...gate, trigger: 'fire1' },
    ]);
    expect(isPuzzleSolved(puzzle, trace('statue1', 'rotate right'))).toBe(solved);
    expect(isPuzzleSolved(puzzle, trace('statue1', 'rotate left'))).toBe(false);
  });

  it.each([
    ['block1', 'move_up'],
    ['block1', 'open'],
    ['__proto__', 'open'],
    ['door1', 'constructor'],
    ['avatar', 'pull door1'],
  ])('fails a trace in which %s cannot %s', (object, action) => {
    const puzzle = corridor([block, door]);
    expect(isPuzzleSolved(puzzle, trace('door1', 'open'))).toBe(true);
    expect(isPuzzleSolved(puzzle, [...trace('door1', 'open'), ...trace(object, action)])).toBe(
      false,
    );
  });

  it('takes from a locked program only what it does after the pulls', () => {
    const lever = {
      kind: 'lever',
      name: 'lever1',
      takes: 'pull',
      positions: ['left', 'right'],
      setting: 0,
      ...TOP[1],
    };
    const puzzle = corridor([lever, door], {
      program: 'if lever1.position == "right":\n    door1.open()\n',
    });
    const [pull, open] = [trace('avatar', 'pull lever1'), trace('door1', 'open')];
    expect(isPuzzleSolved(puzzle, [...pull, ...open])).toBe(true);
    for (const commands of [open, pull, [...pull, ...pull, ...open], [...open, ...pull]]) {
      expect(isPuzzleSolved(puzzle, commands)).toBe(false);
    }
  });
});
