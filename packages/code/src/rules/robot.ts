import type { SlotProgress } from '@playleaf/core/game';
import {
  DIRECTIONS,
  isFloor,
  samePoint,
  step,
  type Direction,
  type Point,
} from '@playleaf/core/grid';
import type { TaskType } from '@playleaf/core/task';
import { generateRobotLevel, TOP_LEVEL, type RobotBoard } from '../generate/robot-board.ts';
import type { CodeSettings } from '../settings.ts';
import { meetsGoals, readRequires, shortfallOf, type Goals, type Shortfall } from './goals.ts';
import type { ModeRules } from './mode.ts';
import { programWording } from './program-task.ts';
import {
  readProgramResponse,
  traceResponseSchema,
  type Command,
  type TraceResponse,
} from './program.ts';

export type RobotShown = { board: RobotBoard; goals: Goals };
type RobotSpec = RobotShown & { solution: string };

/** `passed` went over the disk and stopped elsewhere. `invalid` gave a command that is not a move. */
export type Drive = 'disk' | 'box' | 'edge' | 'short' | 'passed' | 'invalid';
export type RobotDetail = Shortfall & { drive: Drive };

export function directionOf({ object, action }: Command): Direction | undefined {
  return object === 'robot' ? DIRECTIONS.find((way) => way === action) : undefined;
}

/** What the robot would crash into on a tile. */
export function obstacleAt({ rows }: RobotBoard, tile: Point): 'box' | 'edge' | undefined {
  if (isFloor(rows, tile)) return undefined;
  return rows[tile.y]?.[tile.x] ? 'box' : 'edge';
}

export function replay(board: RobotBoard, commands: readonly Command[]): Drive {
  let at = board.start;
  let touched = false;
  for (const command of commands) {
    const way = directionOf(command);
    if (!way) return 'invalid';
    at = step(at, way);
    const obstacle = obstacleAt(board, at);
    if (obstacle) return obstacle;
    touched ||= samePoint(at, board.exit);
  }
  return samePoint(at, board.exit) ? 'disk' : touched ? 'passed' : 'short';
}

const FIRST_LEVEL = { easy: 1, medium: 3, hard: 6 };

/** Up two after a first-run win, up one after a later win that counted, down one after a miss. */
export function nextLevel(settings: CodeSettings, earlier: readonly SlotProgress[]): number {
  const first = FIRST_LEVEL[settings.difficulty];
  if (!settings.adaptive) return first;
  return earlier.reduce((level, { answers, credit }) => {
    const change = answers === 0 ? 0 : credit < 1 ? -1 : answers === 1 ? 2 : 1;
    return Math.max(1, Math.min(TOP_LEVEL, level + change));
  }, first);
}

const taskType: TaskType<RobotSpec, RobotShown, TraceResponse> = {
  ...programWording<RobotSpec>('Robot board', ({ board: { rows, start, exit } }) => {
    const place = ({ x, y }: Point): string => `column ${x + 1}, row ${y + 1}`;
    return `Steer the robot from ${place(start)} to the disk at ${place(exit)}, on a board of ${rows[0]!.length} by ${rows.length}.`;
  }),
  show: ({ board, goals }) => ({ board, goals }),
  readResponse: (_, sent) => readProgramResponse(traceResponseSchema, sent),
  mark({ board, goals }, { source, commands }) {
    const detail: RobotDetail = { drive: replay(board, commands), ...shortfallOf(source, goals) };
    const solved = detail.drive === 'disk' && detail.lines > 0 && meetsGoals(detail);
    return { credit: solved ? 1 : 0, detail };
  },
  solution: ({ solution }) => [{ format: 'text', text: solution }],
};

export const robotRules: ModeRules = {
  taskType,
  prepare(settings) {
    const requires = readRequires(settings.requires);
    generateRobotLevel({ seed: '', level: 1, requires, maxLines: settings.maxLines });
    return settings;
  },
  slotCount: ({ settings }) => settings.count ?? 3,
  task({ settings, seed }, slot, progress) {
    const level = nextLevel(settings, progress.slice(0, slot));
    const requires = readRequires(settings.requires);
    const { board, solution, maxLines } = generateRobotLevel({
      seed: `${seed}/${slot}`,
      level,
      requires,
      maxLines: settings.maxLines,
    });
    const spec: RobotSpec = { board, solution, goals: { requires, maxLines } };
    const difficulty = Math.ceil(level / 2);
    return {
      id: `robot-${slot + 1}`,
      type: 'code-robot',
      difficulty,
      tries: settings.attempts,
      spec,
    };
  },
};
