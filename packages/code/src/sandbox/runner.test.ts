import { describe, expect, test } from 'vitest';
import { startPython } from '../testing/node-python.ts';
import { hintFor } from '../view/hints.ts';
import { MAX_OUTPUT, outputOf, readRecording } from './recording.ts';

const run = await startPython();
const play = (source, more = {}) => run({ source, interactive: true, ...more });

describe('recording', () => {
  test('has each line before its output, and variables when they change', () => {
    const recording = play('x = 1\nprint(x)\nx = [x, "a"]');
    expect(recording.events).toEqual([
      { kind: 'line', line: 1, variables: [] },
      { kind: 'line', line: 2, variables: [{ scope: '', name: 'x', value: '1' }] },
      { kind: 'output', text: '1\n' },
      { kind: 'line', line: 3 },
    ]);
    expect(recording.variables).toEqual([{ scope: '', name: 'x', value: "[1, 'a']" }]);
  });

  test("shows a function's own variables, and never calls the learner's __repr__", () => {
    const source = 'class A:\n  def __repr__(self): print("no")\ndef f(a):\n  return 1\nf(A())';
    const recording = play(source);
    expect(recording.events.at(-1).variables).toEqual([{ scope: 'f', name: 'a', value: '<A>' }]);
    expect(outputOf(recording)).toBe('');
  });

  test('stops following a long program but runs it to its end', () => {
    const recording = play('n = 0\nfor i in range(50000):\n  n += i\nprint(n)');
    expect(recording.events.slice(-2)).toEqual([
      { kind: 'skip' },
      { kind: 'output', text: '1249975000\n' },
    ]);
  });

  test('notes a sleep instead of waiting, and moves the clock', () => {
    const recording = play(
      'import time\nt = time.time()\ntime.sleep(5000)\nprint(time.time() - t >= 5000)',
    );
    expect(recording.events).toContainEqual({ kind: 'sleep', seconds: 60 });
    expect(outputOf(recording)).toBe('True\n');
  });

  test.each([undefined, '{', '{"end":"finished"}', 7])(
    'takes the reply %s for a crash',
    (reply) => {
      expect(readRecording(reply).end).toBe('crashed');
    },
  );
});

describe('errors', () => {
  test.each([
    ['print(1)\nif x\n  pass', 'syntax', 2, "SyntaxError: expected ':'"],
    ['return 1', 'syntax', 1, "SyntaxError: 'return' outside function"],
    ['def f():\n  return 1 / 0\nf()', 'error', 2, 'ZeroDivisionError: division by zero'],
    ['prnt(1)', 'error', 1, "NameError: name 'prnt' is not defined. Did you mean: 'print'?"],
    ['def f():\n  f()\nf()', 'error', 2, 'RecursionError: maximum recursion depth exceeded'],
  ])('%j ends with its line and message', (source, end, line, error) => {
    expect(play(source)).toMatchObject({ end, line, error });
  });

  test.each([
    ['while True\n  pass', 'hintColon'],
    ['print("a)', 'hintQuote'],
    ['print(“a”)', 'hintCurly'],
    ['print((1)', 'hintBracket'],
    ['if x = 1:\n  pass', 'hintEquals'],
    ['print "a"', 'hintPrint'],
    ['break', 'hintOutside'],
    ['1 +', 'hintSyntax'],
    ['if 1:\npass', 'hintIndentMissing'],
    ['a = 1\n  b = 2', 'hintIndent'],
    ['hello', 'hintName'],
    ['n = 0\ndef f():\n  n += 1\nf()', 'hintLocal'],
    ['[].add(1)', 'hintAttribute'],
    ['"age " + 3', 'hintMixed'],
    ['"3" < 4', 'hintMixed'],
    ['len()', 'hintArguments'],
    ['None[0]', 'hintType'],
    ['int("three")', 'hintNumber'],
    ['[].remove(1)', 'hintValue'],
    ['1 % 0', 'hintZero'],
    ['[1][1]', 'hintIndex'],
    ['{}["a"]', 'hintKey'],
    ['import pygame', 'hintModule'],
    ['assert False', 'hintOther'],
    ['print(1)', undefined],
  ])('%j gets the hint %s', (source, hint) => {
    expect(hintFor(play(source))).toBe(hint);
  });

  test('a check compiles and runs nothing', () => {
    expect(play('print(1 / 0)', { checkOnly: true })).toMatchObject({
      end: 'finished',
      events: [],
    });
  });

  test('exit() is an ordinary end', () => {
    expect(play('exit()\nprint(1)').end).toBe('finished');
  });
});

describe('limits', () => {
  test.each(['while True: pass', 'while True:\n  try:\n    while True: pass\n  except:\n    pass'])(
    '%j is stopped',
    (source) => {
      expect(play(source, { seconds: 0.5 }).end).toBe('time');
    },
  );

  test('a flood is cut at the limit', () => {
    const recording = play('while True:\n  print("spam" * 100)');
    expect(recording).toMatchObject({ end: 'output', line: 2 });
    expect(outputOf(recording)).toHaveLength(MAX_OUTPUT);
  });

  test('one run leaves nothing for the next', () => {
    play(
      'import math, builtins, sys\nmath.pi = 3\nbuiltins.abs = None\nbuiltins.x = 1\nsys.stdout = None',
    );
    const recording = play('import math\nprint(math.pi > 3, abs(-1))\nx');
    expect(outputOf(recording)).toBe('True 1\n');
    expect(recording.error).toMatch(/^NameError/);
  });
});

describe('input', () => {
  const game = [
    'import random',
    'random.seed()',
    'n = random.randrange(10 ** 9)',
    'while True:',
    '  try:',
    '    print(n, int(input("Guess? ")))',
    '    break',
    '  except:',
    '    print("Digits!")',
  ].join('\n');

  test('ends the run even inside a bare except, and goes on from the last answer', () => {
    const first = play(game, { seed: 7 });
    expect([first.end, first.line, outputOf(first)]).toEqual(['input', 6, 'Guess? ']);
    const second = play(game, { seed: 7, answers: [{ text: 'x' }] });
    expect([second.end, outputOf(second)]).toEqual(['input', 'Digits!\nGuess? ']);
    const third = play(game, { seed: 7, answers: [{ text: 'x' }, { text: '4' }] });
    expect([third.end, outputOf(third)]).toEqual(['finished', `${first.variables[0].value} 4\n`]);
    expect(play(game, { seed: 8 }).variables).not.toEqual(first.variables);
  });

  test('in a test case, prompts are left out and a missing line is an EOFError', () => {
    const recording = run({
      source: 'print(input("Name? "))\ninput()',
      answers: [{ text: 'Ada' }],
    });
    expect(outputOf(recording)).toBe('Ada\n');
    expect(recording.error).toMatch(/^EOFError/);
  });

  test("a call's output replaces the program's own", () => {
    const source = 'def square(n):\n  return n * n\nprint("trying")';
    expect(outputOf(run({ source, call: 'square(4)' }))).toBe('16\n');
  });
});

describe("a level's prelude", () => {
  const prelude = [
    'def setup(world, command, halt):',
    '  def ring(): command("bell", "ring", world["note"])',
    '  return {"ring": ring, "halt": halt, "size": 3}',
  ].join('\n');
  const level = { prelude, world: { note: 'c' } };

  test('records commands until it halts, and its names are not listed as variables', () => {
    expect(play('ring()\nhalt()\nring()', level)).toMatchObject({
      end: 'halted',
      line: 2,
      variables: [],
      commands: [{ object: 'bell', action: 'ring', argument: 'c', tick: 0 }],
    });
  });

  test('endless commands are stopped', () => {
    const { end, commands } = play('while True: ring()', level);
    expect([end, commands.length]).toEqual(['commands', 500]);
  });
});
