import { createHash } from 'node:crypto';
import { Random } from '@playleaf/core/random';
import { describe, expect, it } from 'vitest';
import { isPuzzleSolved, traceOf } from '../rules/solved.ts';
import { SAMPLES } from '../study/samples.ts';
import { searchSolutions, survivesOmission } from '../study/solver.ts';
import { generatePuzzle } from './puzzle.ts';

const SEEDS = Number(process.env.SEEDS ?? 30);
const seeds = (count = SEEDS) => Array.from({ length: count }, (_, seed) => String(seed));
const kindsIn = (level) => level.items.map(({ kind }) => kind);
const moves = (object, ways) =>
  ways
    .split(' ')
    .map((way) => `${object}.move_${way}()`)
    .join('\n');

function expectSound(options) {
  const level = generatePuzzle(options);
  const about = JSON.stringify(options);
  expect(isPuzzleSolved(level, level.commands), about).toBe(true);
  expect(isPuzzleSolved(level, []), about).toBe(false);
  for (const left of level.commands) {
    expect(
      isPuzzleSolved(
        level,
        level.commands.filter((one) => one !== left),
      ),
      about,
    ).toBe(false);
  }
  const pulls = level.commands.filter(({ object }) => object === 'avatar');
  expect(traceOf(level, level.solution, pulls), about).toEqual(level.commands);
  const names = new Set(level.items.map(({ name }) => name));
  for (const name of level.solution.match(/\b(block|statue|door|lever|plate)\d\b/g) ?? [])
    expect(names, about).toContain(name);
  const border = [
    level.rows[0],
    level.rows.at(-1),
    ...level.rows.map((row) => row[0] + row.at(-1)),
  ];
  expect(border.join(''), about).toMatch(/^#+$/);
  const things = [
    level.start,
    level.exit,
    ...level.items.filter(({ kind }) => kind !== 'chasm' && kind !== 'plate'),
  ];
  expect(new Set(things.map(({ x, y }) => `${x},${y}`)).size, about).toBe(things.length);
  expect(
    [...things, ...level.items].every(({ x, y }) => level.rows[y][x] === '.'),
    about,
  ).toBe(true);
  return level;
}

const AWKWARD = [
  moves('block1', 'up'),
  moves('block1', 'up right down'),
  moves('statue1', 'right up up left left down'),
  moves('fire_statue1', 'up up right right down down left'),
  'for i in range(3):\n  statue1.rotate("left")\n  block1.rotate("right")',
  'block1.stop()',
  'door1.open()\ndoor2.open()\nblock1.stop()',
  'while block1.position != 9:\n  pass\nblock1.stop()',
  'while block1.position != plate1.position:\n  block1.move_left()',
  'while statue1.position != "up":\n  statue1.rotate("left")',
  'for block in [block1, block2]:\n  while block.is_moving:\n    if block.position == 3:\n      block.stop()',
  'def twice(b):\n  b.move_up()\n  b.move_up()\ntwice(block1)\ntwice(block2)',
  'side = lever1.position\nif side == "up" and lever2.position == True:\n  door1.open()',
  '\n      for i in range(4):\n        if i % 2 == 0:\n          blockA.move_up()\n        else:\n          blockA.move_left()\n    ',
].map((solution) => ({ title: JSON.stringify(solution), solution }));

const LOCKED = [
  'if lever1.position == "up":\n  door1.open()\nelse:\n  while block1.position != plate1.position:\n    block1.move_up()',
  'if lever1.position == "left":\n  block1.move_left()\nelse:\n  block1.move_right()',
  'if lever1.position == "left" or lever2.position == "left":\n  door1.open()',
  'if lever1.position == 1:\n  door1.open()\nelif lever1.position == 2:\n  block1.stop()\nelif lever1.position == 3:\n  statue1.rotate("left")',
  'steps = 2\nif lever1.position == "on":\n  steps = 4\nfor i in range(steps):\n  block1.move_up()',
].map((solution) => ({ title: `locked ${JSON.stringify(solution)}`, solution, locked: true }));

describe('generatePuzzle', () => {
  it.each([...SAMPLES, ...AWKWARD, ...LOCKED])(
    'builds levels that nothing shorter solves: $title',
    (sample) => {
      for (const seed of seeds()) {
        const level = expectSound({ ...sample, seed });
        expect(searchSolutions(level, level.commands).shorter, seed).toBe(0);
        expect(survivesOmission(level, level.commands), seed).toBe(false);
      }
    },
  );

  it('has a checker that notices a short cut', () => {
    const level = generatePuzzle({ solution: moves('block1', 'up right down'), seed: 'a' });
    const items = level.items.map((item) => ({
      ...item,
      ...(item.kind === 'block' && { kerbs: [] }),
    }));
    expect(searchSolutions({ ...level, items }, level.commands).shorter).toBe(1);
    expect(survivesOmission({ ...level, items }, level.commands)).toBe(true);
  });

  it('builds a level for any winding route, and for twelve objects', () => {
    const steps = { up: [0, -1], down: [0, 1], left: [-1, 0], right: [1, 0] };
    for (const seed of seeds()) {
      const random = new Random(seed);
      const route = (name) => {
        const trail = [[0, 0]];
        return Array.from({ length: random.int(1, 14) }, () =>
          random.pick(Object.keys(steps)),
        ).flatMap((way) => {
          const to = trail.at(-1).map((value, axis) => value + steps[way][axis]);
          if (trail.some((tile) => String(tile) === String(to))) return [];
          trail.push(to);
          return moves(name, way);
        });
      };
      const one = expectSound({
        solution: route(random.pick(['block1', 'statue1'])).join('\n'),
        seed,
      });
      expect(searchSolutions(one, one.commands).shorter).toBe(0);
      if (Number(seed) % 6 !== 0) continue;
      expectSound({
        solution: seeds(12)
          .flatMap((index) => route(`block${index}`))
          .join('\n'),
        seed,
      });
    }
  });

  it('gives the trace with its ticks, the avatar first', () => {
    const solution = 'if lever1.position == "left":\n  statue1.rotate("right")\n  door1.open()';
    expect(generatePuzzle({ solution, locked: true, seed: 'a' }).commands).toEqual([
      { object: 'avatar', action: 'pull', argument: 'lever1', tick: 0 },
      { object: 'statue1', action: 'rotate', argument: 'right', tick: 0 },
      { object: 'door1', action: 'open', tick: 1 },
    ]);
  });

  it('uses every element', () => {
    const solution = `${moves('block1', 'up left')}\nblock2.rotate("left")\nblock3.stop()\nstatue1.rotate("left")\nif lever1.position == "up":\n  door1.open()`;
    const levels = seeds(40).map((seed) => generatePuzzle({ solution, seed }));
    expect([...new Set(levels.flatMap(kindsIn))].sort().join(' ')).toBe(
      'block chasm coding-tile crystal door fire-pit gate gem hidden-block hidden-door hidden-key key l-block lever moving-block plate raised-block statue',
    );
    const breaths = levels.flatMap(({ items }) => items.flatMap((item) => item.breath ?? []));
    expect(new Set(breaths)).toEqual(new Set(['fire', 'wind']));
  });

  it('makes more chains as the complexity rises', () => {
    const [simple, uniform, complex] = ['simple', 'uniform', 'complex'].map(
      (complexity) =>
        seeds(80).filter((seed) =>
          kindsIn(generatePuzzle({ ...SAMPLES[0], seed, complexity })).includes('plate'),
        ).length,
    );
    expect(simple).toBeLessThan(uniform / 2);
    expect(complex).toBeGreaterThan(uniform * 1.5);
  });

  it('repeats no rule at a penalty of 1, and does at 0', () => {
    const solution = 'door1.open()\ndoor2.open()\ndoor3.open()';
    const secretDoors = (penalty) =>
      new Set(
        seeds(30).map(
          (seed) =>
            generatePuzzle({ solution, seed, penalty }).items.filter((item) => item.hidden).length,
        ),
      );
    expect(secretDoors(1)).toEqual(new Set([1]));
    expect(secretDoors(0)).toContain(2);
  });

  it('keeps the levels of version 1', () => {
    const levels = [
      ...SAMPLES,
      { concepts: 'sequence variables for if while', difficulty: 'hard' },
    ].map((sample) => generatePuzzle({ ...sample, seed: 'pinned' }));
    expect(JSON.parse(JSON.stringify(levels))).toEqual(levels);
    expect(levels[0].rows).toMatchInlineSnapshot(`
      [
        "##########",
        "#####...##",
        "#####...##",
        "#####.#.##",
        "######...#",
        "#...##.###",
        "#......###",
        "#...#..###",
        "##########",
      ]
    `);
    expect(
      createHash('sha256').update(JSON.stringify(levels)).digest('hex').slice(0, 16),
    ).toMatchInlineSnapshot(`"20adf35a7e230407"`);
  });
});

describe('a synthesised solution', () => {
  const words = ['sequence', 'variables', 'for', 'if', 'while'];
  const mixes = seeds(31).map((bits) => words.filter((_, bit) => (Number(bits) + 1) & (1 << bit)));
  const signs = {
    variables: /^\s*\w+ = /m,
    for: /^\s*for /m,
    if: /^\s*if /m,
    while: /^\s*while /m,
  };

  it.each(['easy', 'medium', 'hard'])(
    'uses exactly the concepts that were named, when %s',
    (difficulty) => {
      for (const mix of mixes) {
        for (const seed of seeds(SEEDS / 15)) {
          const options = { concepts: mix.join(' '), difficulty, seed: `${mix}${seed}` };
          const { solution } = expectSound(options);
          for (const [word, sign] of Object.entries(signs))
            expect(sign.test(solution), solution).toBe(mix.includes(word));
          expect(expectSound({ ...options, locked: true }).commands[0].object).toBe('avatar');
        }
      }
    },
  );

  it('has more objects as the difficulty rises', () => {
    const objects = (difficulty) =>
      new Set(generatePuzzle({ difficulty, seed: 'a' }).commands.map(({ object }) => object)).size;
    expect(['easy', 'medium', 'hard'].map(objects)).toEqual([1, 2, 3]);
  });

  it('names a concept that it does not know', () => {
    expect(() => generatePuzzle({ concepts: 'for recursion' })).toThrow(
      /"concepts" must be .* not "recursion"/,
    );
  });
});
