import { describe, expect, test } from 'vitest';
import { ROBOT_PRELUDE } from '../modes/robot/prelude.ts';
import { CONSTRUCTS } from '../python-syntax/constructs.ts';
import { meetsGoals, shortfallOf } from '../rules/goals.ts';
import { replay } from '../rules/robot.ts';
import { startPython } from '../testing/node-python.ts';
import { generateRobotLevel } from './robot-board.ts';

const SEEDS = Number(process.env.SEEDS ?? 500);
const levelOf = (seed) => 1 + (seed % 10);

/** Written apart from the generator: grows the reached tiles one ring at a time. */
function distance({ rows, start, exit }) {
  const seen = new Set([`${start.x},${start.y}`]);
  for (let ring = [[start.x, start.y]], steps = 0; ring.length > 0; steps++) {
    if (seen.has(`${exit.x},${exit.y}`)) return steps;
    ring = ring
      .flatMap(([x, y]) => [
        [x + 1, y],
        [x - 1, y],
        [x, y + 1],
        [x, y - 1],
      ]) // prettier-ignore
      .filter(([x, y]) => rows[y]?.[x] === '.' && !seen.has(`${x},${y}`) && seen.add(`${x},${y}`));
  }
  return Infinity;
}

describe('generateRobotLevel', () => {
  test('every board is solvable, and each level is further and has more boxes', () => {
    const reached = [];
    for (let seed = 0; seed < SEEDS; seed++) {
      const { board } = generateRobotLevel({ seed: `${seed}`, level: levelOf(seed) });
      const now = [distance(board), board.rows.join('').split('#').length - 1];
      expect(now).toEqual((reached[levelOf(seed) - 1] ??= now));
    }
    expect(reached.map(([steps]) => steps)).toEqual([3, 4, 5, 7, 8, 9, 10, 12, 13, 14]);
    expect(reached.map(([, boxes]) => boxes)).toEqual([3, 6, 8, 11, 13, 16, 18, 21, 23, 26]);
  });

  test.each(CONSTRUCTS)('with %s required, the route cannot be written out', (construct) => {
    for (let seed = 0; seed < SEEDS; seed++) {
      const options = { seed: `${seed}`, level: levelOf(seed), requires: [construct] };
      const { board, maxLines } = generateRobotLevel(options);
      expect(distance(board)).toBeLessThan(Infinity);
      expect(distance(board)).toBeGreaterThan(maxLines);
      expect(board.rows[0].length).toBeLessThanOrEqual(13);
      expect(board.rows.length).toBeLessThanOrEqual(9);
    }
  });

  test('in real Python, the solution wins for every set of constructs and every level', async () => {
    const run = await startPython();
    for (let seed = 0; seed < 640; seed++) {
      const requires = CONSTRUCTS.filter((_, bit) => Math.floor(seed / 10) & (1 << bit));
      const level = generateRobotLevel({ seed: `${seed}`, level: levelOf(seed), requires });
      const { commands } = run({
        source: level.solution,
        prelude: ROBOT_PRELUDE,
        world: level.board,
      });
      expect(replay(level.board, commands), level.solution).toBe('disk');
      expect(meetsGoals(shortfallOf(level.solution, { ...level, requires }))).toBe(true);
    }
  });

  test("a teacher's size limit gets a board that fits it, or a refusal", () => {
    const { solution, maxLines } = generateRobotLevel({ seed: 'a', level: 9, maxLines: 3 });
    expect([solution.split('\n').length, maxLines]).toEqual([3, 3]);
    expect(() =>
      generateRobotLevel({ seed: 'a', level: 1, requires: ['if'], maxLines: 4 }),
    ).toThrow('"max-lines" must be at least 5');
  });

  test('a seed keeps its board', () => {
    const open = generateRobotLevel({ seed: 'week-3', level: 3 });
    const stairs = generateRobotLevel({ seed: 'week-3', level: 3, requires: ['for'] });
    expect(
      [open, stairs].map(({ board, solution }) => [board.rows.join('/'), board.start, solution]),
    ).toMatchInlineSnapshot(`
      [
        [
          "...#.#/....../..#.#./....##/##....",
          {
            "x": 2,
            "y": 0,
          },
          "robot.down()
      robot.right()
      robot.down()
      robot.down()
      robot.left()",
        ],
        [
          "##..#../...#..#/......./.#..#../#..#..#/..#..../.##....",
          {
            "x": 1,
            "y": 5,
          },
          "for i in range(4):
          robot.up()
          robot.right()",
        ],
      ]
    `);
  });
});
