import { beforeAll, describe, expect, it } from 'vitest';
import { startPython } from '../../testing/node-python.ts';
import { generatePuzzle } from '../generate/puzzle.ts';
import { SAMPLES } from '../study/samples.ts';
import { machinesOf } from './machines.ts';
import { isWait, PUZZLE_PRELUDE } from './prelude.ts';
import { isPuzzleSolved } from './solved.ts';
import { isPull } from './vocabulary.ts';
import { replay } from './world.ts';

let python;
beforeAll(async () => {
  python = await startPython();
});

function runIn(level, source) {
  const pulls = level.commands.filter(isPull);
  const recording = python({
    source,
    prelude: PUZZLE_PRELUDE,
    world: machinesOf(level, replay(level, pulls)),
  });
  return {
    ...recording,
    commands: [...pulls, ...recording.commands.filter((one) => !isWait(one))],
  };
}

const TIMED = [
  'door1.open()\nwhile block1.position != 4:\n  pass\nblock1.stop()\ndoor2.open()',
  'while block1.is_moving:\n  print(block1.position)\n  if block1.position == 5 or block1.position == 3:\n    block1.stop()',
  'for b in [block1, block2]:\n  while b.position != 2: pass\n  b.stop()',
  'def at(b):\n  return b.position\nwhile at(block1) + at(block2) < 4:\n  continue\nblock1.stop()\nblock2.stop()',
  'while statue1.position != "left":\n  statue1.rotate("right")\nn = -7 // 2 % 3\nfor i in range(n, 0, -1):\n  block1.move_up()',
  'door1.open()\nif door1.position == "open" and not door1.is_moving and True == 1:\n  block1.stop()',
].map((solution) => ({ title: JSON.stringify(solution), solution }));
const WRITTEN = [false, true].map((locked) => ({
  title: `every concept, locked ${locked}`,
  concepts: 'sequence variables for if while',
  difficulty: 'hard',
  locked,
}));

describe('real Python', () => {
  it.each([...SAMPLES, ...TIMED, ...WRITTEN])(
    "gives the generator's trace for $title",
    (sample) => {
      for (let seed = 0; seed < 10; seed++) {
        const level = generatePuzzle({ ...sample, seed: String(seed) });
        expect(runIn(level, level.solution)).toMatchObject({
          end: 'finished',
          commands: level.commands,
        });
      }
    },
  );

  it.each(SAMPLES.slice(0, 6))('solves nothing with a line of $title left out', (sample) => {
    const level = generatePuzzle({ ...sample, seed: 'a' });
    const calls = [...level.solution.matchAll(/\w+\.\w+\(.*\)$/gm)];
    expect(calls.length).toBeGreaterThan(1);
    for (const { 0: call, index } of calls) {
      const source = `${level.solution.slice(0, index)}pass${level.solution.slice(index + call.length)}`;
      expect(isPuzzleSolved(level, runIn(level, source).commands)).toBe(false);
    }
  });

  it('ends the run at the command that leaves a track', () => {
    const level = generatePuzzle({ solution: 'block1.move_up()\nblock1.move_up()', seed: 'a' });
    const { end, commands } = runIn(level, 'for i in range(50):\n  block1.move_up()');
    expect([end, commands.length, replay(level, commands).fault]).toEqual([
      'halted',
      3,
      'off-track',
    ]);
  });

  it.each([
    ['block1.moveup()', /Did you mean: 'move_up'/],
    ['block1.rotate("left")', /'block1' object has no attribute 'rotate'/],
    ['statue1.rotate("up")', /"left" or "right", not 'up'/],
    ['block1.position = 2', /AttributeError/],
  ])('reports %s at its line', (line, words) => {
    const level = generatePuzzle({
      solution: 'block1.move_up()\nstatue1.rotate("left")',
      seed: 'a',
    });
    expect(runIn(level, `pass\n${line}`)).toMatchObject({
      end: 'error',
      line: 2,
      error: expect.stringMatching(words),
    });
  });
});
