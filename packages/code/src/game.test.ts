import { readSettings } from '@playleaf/core/settings';
import { describe, expect, test } from 'vitest';
import { codeGame } from './game.ts';
import { countLines } from './rules/goals.ts';
import { nextLevel } from './rules/robot.ts';
import { codeSettings } from './settings.ts';

const prepare = (values) => codeGame.prepare(readSettings(codeSettings, values), []);

function open(values, spec = {}) {
  const task = codeGame.task(
    { settings: prepare(values), seed: 's', secret: 'x', bank: [] },
    0,
    [],
  );
  const type = codeGame.taskTypes[task.type];
  const whole = { ...task.spec, ...spec };
  return {
    shown: type.show(whole, 'x'),
    mark: (sent) => type.mark(whole, type.readResponse(whole, sent, 'x')),
  };
}

describe('robot', () => {
  const board = { rows: ['.#.', '...'], start: { x: 0, y: 1 }, exit: { x: 2, y: 1 }, items: [] };
  const moves = (ways) =>
    ways.split(' ').map((action, tick) => ({ object: 'robot', action, tick }));

  test.each([
    ['right right', 'disk', 1],
    ['up down right right', 'disk', 1],
    ['right', 'short', 0],
    ['right right up', 'passed', 0],
    ['up right right down', 'box', 0],
    ['left right right right', 'edge', 0],
    ['right right jump', 'invalid', 0],
  ])('replays "%s" as %s', (ways, drive, credit) => {
    const mark = open({}, { board }).mark({ source: 'go()', commands: moves(ways), solved: true });
    expect(mark).toMatchObject({ credit, detail: { drive } });
  });

  test.each([
    ['for i in range(2):\n  robot.right()', 1],
    ['robot.right()\nrobot.right()  # for', 0],
    ['for i in range(2):\n  robot.right(); print(i)', 0],
    ['', 0],
  ])('checks the construct and the size of %j', (source, credit) => {
    const { mark } = open({}, { board, goals: { requires: ['for'], maxLines: 2 } });
    expect(mark({ source, commands: moves('right right') }).credit).toBe(credit);
  });

  test('shows no solution, and refuses a bare claim', () => {
    const { shown, mark } = open({});
    expect(Object.keys(shown)).toEqual(['board', 'goals']);
    expect(() => mark({ solved: true })).toThrow(
      expect.objectContaining({ code: 'code/bad-response' }),
    );
  });

  test("the level follows the learner's results unless that is turned off", () => {
    const [atOnce, later, missed] = [[1, 1], [3, 1], [5, 0]].map(([answers, credit]) => ({ answers, credit })); // prettier-ignore
    const after = (earlier, values = {}) => nextLevel(prepare(values), earlier);
    expect([[], [atOnce], [later], [missed], Array(9).fill(atOnce)].map((e) => after(e))).toEqual([
      3, 5, 4, 2, 10,
    ]);
    expect(after([atOnce], { adaptive: 'off' })).toBe(3);
  });
});

describe('exercise', () => {
  const tests = [{ input: [3, 4], output: 7 }, { call: 'add(20, 22)', output: '42', hidden: true }]; // prettier-ignore

  test('keeps hidden outputs back', () => {
    expect(open({ mode: 'exercise', tests }).shown.cases).toEqual([
      { input: '3\n4', output: '7' },
      { call: 'add(20, 22)' },
    ]);
  });

  test.each([
    [['7 \n\n', '42\n'], 1],
    [['7', '41'], 0.5],
    [[null, ' 42'], 0],
    [[], 0],
  ])('gives %j the credit %d', (outputs, credit) => {
    expect(open({ mode: 'exercise', tests }).mark({ source: 'x = 1', outputs }).credit).toBe(
      credit,
    );
  });

  test('gives nothing without a required construct', () => {
    const { mark } = open({ mode: 'exercise', tests, requires: 'functions' });
    expect(mark({ source: 'x = 1', outputs: ['7', '42'] })).toMatchObject({
      credit: 0,
      detail: { missing: ['function'], passed: [true, true] },
    });
  });
});

test('the sandbox gives credit for any program, but not for none', () => {
  const { mark } = open({ mode: 'sandbox' });
  expect(['print(1)', '# later'].map((source) => mark({ source }).credit)).toEqual([1, 0]);
});

test('a claimed win needs every level solved', () => {
  const judge = (...solved) =>
    codeGame.judge(
      {},
      { outcome: 'won' },
      solved.map((one) => ({ solved: one })),
    );
  expect([judge(true, true), judge(true, false)]).toEqual(['won', 'lost']);
});

test.each([
  ['# note\n\nx = [1,\n 2]', 1],
  ['a(); b()\nc(), d()', 4],
  ['if a: b()\nelif c:\n  d()\nelse:\n  e()', 6],
  ['def f():\n  for i in x:\n    pass', 3],
])('%j counts as %d lines', (source, lines) => {
  expect(countLines(source)).toBe(lines);
});

test.each([
  [{ requires: 'goto' }, 'code/unknown-construct', 'not "goto"'],
  [{ toolbox: 'loops' }, 'code/unknown-blocks', 'not "loops"'],
  [{ editor: 'blocks', toolbox: 'if', requires: 'for' }, 'code/toolbox-lacks', 'asks for for'],
  [{ maxLines: 1 }, 'code/limit-too-small', 'at least 2'],
  [{ mode: 'exercise' }, 'code/bad-tests', 'needs "tests"'],
  [
    { mode: 'exercise', tests: [{ output: 1 }, { output: 2, hiden: true }] },
    'code/bad-tests',
    'case 2 has a missing, unknown or unusable "hiden"',
  ],
])('refuses %j', (values, code, words) => {
  expect(() => prepare(values)).toThrow(
    expect.objectContaining({ code, message: expect.stringContaining(words) }),
  );
});
