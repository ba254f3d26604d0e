import { describe, expect, it } from 'vitest';
import { generatePuzzle } from './puzzle.ts';

const moves = (object, ways) =>
  ways
    .split(' ')
    .map((way) => `${object}.move_${way}()`)
    .join('\n');

describe('a solution that cannot have a level', () => {
  it.each([
    ['needless', 3, moves('block1', 'up left right'), /back to where it has been/],
    ['needless', 4, moves('block1', 'up left down right'), /back to where it has been/],
    ['needless', 2, 'statue1.rotate("left")\nstatue1.rotate("right")', /undoes an earlier turn/],
    ['needless', 2, 'for i in range(4):\n  block1.rotate("left")', /four turns/],
    ['needless', 2, 'door1.open()\ndoor1.open()', /already open/],
    ['needless', 3, 'door1.open()\nif 1 > 2:\n  block1.move_up()', /never runs/],
    ['needless', 3, 'door1.open()\nfor i in range(0):\n  block1.move_up()', /never runs/],
    [
      'needless',
      1,
      'block1.move_up()\nwhile block1.position < 4:\n  block1.move_up()',
      /the same without it/,
    ],
    ['needless', 1, 'if statue1.position != 3:\n  door1.open()', /gets no command/],
    ['unsupported', 2, 'block1.move_up()\nblock1.rotate("left")', /cannot both move and rotate/],
    ['unsupported', 1, 'door1.move_up()', /A door can only open/],
    ['unsupported', 1, 'lever1.rotate("left")', /avatar pulls a lever/],
    ['unsupported', 2, 'door1.open()\ndragon1.move_up()', /dragon1 is neither/],
    ['unsupported', 1, 'block1.jump()', /jump is not a command/],
    ['unsupported', 1, 'block1.move_up', /with its brackets/],
    ['unsupported', 1, 'block1.move_up(2)', /takes nothing/],
    ['unsupported', 1, 'block1.rotate("up")', /"left" or "right"/],
    ['unsupported', 1, 'block1.position = 3', /only a variable/],
    ['unsupported', 1, 'import os\ndoor1.open()', /cannot be built/],
    ['unsupported', 1, 'for i in range(4 / 2):\n  block1.move_up()', /but not \//],
    ['unsupported', 1, 'if plate1.position > 0:\n  door1.open()', /nothing ends on plate1/],
    ['syntax', 2, 'door1.open()\nblock1.move_up(', /not valid Python/],
    ['syntax', 2, 'door1.open()\nbreak', /inside a loop/],
    ['error', 1, 'steps += 1\ndoor1.open()', /no value yet/],
    ['endless', 2, 'door1.open()\nwhile True:\n  pass', /for ever/],
    ['endless', 2, 'def f():\n  f()\nf()', /for ever/],
    ['too-large', 2, 'for i in range(25):\n  block1.move_up()', /at most 24 times/],
    ['too-large', 1, 'for i in range(999999):\n  block1.move_up()', /range can count/],
    [
      'too-large',
      13,
      [...Array(13).keys()].map((index) => `door${index}.open()`).join('\n'),
      /one too many/,
    ],
    ['empty', 1, '', /no command/],
    ['empty', 1, '# nothing\nprint("hello")', /no command/],
  ])('is refused as %s at line %i: %j', (reason, line, solution, words) => {
    expect(() => generatePuzzle({ solution, seed: 'a' })).toThrow(
      expect.objectContaining({
        code: `puzzle/${reason}`,
        line,
        place: 'solution',
        message: expect.stringMatching(words),
      }),
    );
  });

  it('is refused if only locking lets both branches run, or if it is locked and no lever matters', () => {
    expect(() =>
      generatePuzzle({
        solution: 'if lever1.position == "left":\n  door1.open()\nelse:\n  door2.open()',
      }),
    ).toThrow(/never runs. Set "locked"/);
    for (const solution of ['door1.open()', 'if lever1.position:\n  door1.open()']) {
      expect(() => generatePuzzle({ solution, locked: true })).toThrow(
        expect.objectContaining({ code: 'puzzle/no-lever' }),
      );
    }
  });
});
