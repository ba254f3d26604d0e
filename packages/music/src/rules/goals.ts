import type { Worded } from '@playleaf/core/phrase';
import { ProblemError } from '@playleaf/core/problem';
import { leadOf, topLine, type Cell, type Passage } from '../generate/matrix.ts';
import { chromaticRowsOf, isInScale, rowsOf, type Scale } from '../generate/scales.ts';
import { say } from '../problems/say.ts';

/** No goal is met by fewer notes than this, as one tonic would otherwise meet several. */
export const SHORTEST_TUNE = 4;

interface Tune {
  /** The top note of each column of the leading part. */
  line: Cell[];
  cells: Cell[];
  scale: Scale;
  steps: number;
}

interface Rule {
  /** For a goal with a number: its default, and the numbers that can be met on a grid. */
  number?: { usual: number; min: number; max(steps: number, rows: number): number };
  measure(tune: Tune): number;
  isMet(found: number, wanted: number): boolean;
}

const atLeast = (found: number, wanted: number): boolean => found >= wanted;
const isZero = (found: number): boolean => found === 0;

function moves(heights: readonly number[]): number[] {
  return heights.slice(1).map((height, index) => height - heights[index]!);
}

/** The longest run of notes whose ups and downs come again later, at any height. */
function longestMotif({ line, scale }: Tune): number {
  const rows = rowsOf(scale);
  const bySemitone = line.map((cell) => cell.pitch);
  // A note between two rows counts as half a row.
  const byRow = bySemitone.map(
    (pitch) => rows.filter((row) => row < pitch).length - (rows.includes(pitch) ? 0 : 0.5),
  );
  const returns = (heights: number[], start: number, length: number): boolean => {
    const shape = (from: number): number[] => moves(heights.slice(from, from + length));
    const first = shape(start);
    if (first.every(isZero)) return false;
    return heights.some((_, from) => from >= start + length && `${shape(from)}` === `${first}`);
  };
  for (let length = Math.floor(line.length / 2); length >= 2; length--) {
    const found = [bySemitone, byRow].some((heights) =>
      heights.some((_, start) => returns(heights, start, length)),
    );
    if (found) return length;
  }
  return 0;
}

const RULES = {
  'in-scale': {
    measure: ({ cells, scale }) => cells.filter((cell) => !isInScale(scale, cell.pitch)).length,
    isMet: isZero,
  },
  'start-on-tonic': { measure: ({ line }) => (line[0]?.pitch ?? 0) % 12, isMet: isZero },
  'end-on-tonic': { measure: ({ line }) => (line.at(-1)?.pitch ?? 0) % 12, isMet: isZero },
  pitches: {
    number: { usual: 5, min: 2, max: (steps, rows) => Math.min(steps, rows) },
    measure: ({ line }) => new Set(line.map((cell) => cell.pitch)).size,
    isMet: atLeast,
  },
  notes: {
    number: { usual: 8, min: SHORTEST_TUNE, max: (steps) => steps },
    measure: ({ line }) => line.length,
    isMet: atLeast,
  },
  rests: {
    number: { usual: 2, min: 1, max: (steps) => steps - SHORTEST_TUNE },
    measure: ({ line }) => (line.length ? line.at(-1)!.step - line[0]!.step + 1 - line.length : 0),
    isMet: atLeast,
  },
  motif: {
    number: { usual: 3, min: 2, max: (steps) => Math.floor(steps / 2) },
    measure: longestMotif,
    isMet: atLeast,
  },
  'max-leap': {
    number: { usual: 4, min: 2, max: () => 12 },
    measure: ({ line }) => Math.max(0, ...moves(line.map((cell) => cell.pitch)).map(Math.abs)),
    isMet: (found, wanted) => found <= wanted,
  },
  own: {
    number: { usual: 6, min: 1, max: (steps) => steps },
    measure: ({ cells }) => cells.filter((cell) => cell.locked).length,
    isMet: atLeast,
  },
} satisfies Record<string, Rule>;

export type GoalName = keyof typeof RULES;
/** `count` is 0 for a goal that takes no number. */
export type Goal = { name: GoalName; count: number };
export type GoalProgress = Goal & { found: number; met: boolean };

/** The rows of the grid. Staying in the scale is a task only where wrong notes are on offer. */
export function rowsFor(goals: readonly Goal[], { scale, parts }: Passage): number[] {
  if (goals.some((goal) => goal.name === 'in-scale')) return chromaticRowsOf(scale);
  // A shared piece may have notes between the rows, which must still be seen and removed.
  const used = parts.flatMap((part) => part.cells.map((cell) => cell.pitch));
  return [...new Set([...rowsOf(scale), ...used])].sort((a, b) => a - b);
}

function refuse(code: string, message: Worded): never {
  throw new ProblemError(`music/${code}`, message, { place: 'goals' });
}

function readGoal(word: string, steps: number, rows: number): Goal {
  const [, name = '', digits] = /^([a-z-]+)[\s:=]*(\d+)?$/.exec(word) ?? [];
  if (!Object.hasOwn(RULES, name)) {
    refuse('goal', say('unknownGoal', { known: Object.keys(RULES).join(', '), given: word }));
  }
  const { number }: Rule = RULES[name as GoalName];
  if (!number) {
    if (digits) refuse('goal-number', say('noNumber', { name }));
    return { name: name as GoalName, count: 0 };
  }
  const count = digits ? Number(digits) : number.usual;
  const max = number.max(steps, rows);
  if (count < number.min || count > max) {
    refuse('goal-number', say('goalNumber', { name, min: number.min, max }));
  }
  return { name: name as GoalName, count };
}

/** Reads the `goals` setting, and refuses what would not fit on the grid. */
export function readGoals(setting: string, { steps, scale }: Omit<Tune, 'line' | 'cells'>): Goal[] {
  const text = setting.trim().toLowerCase();
  if (text === 'none') return [];
  const words = text.match(/[^\s,;:=]+(?:[\s:=]+\d+)?/g) ?? [text];
  const all = words.includes('in-scale') ? chromaticRowsOf(scale) : rowsOf(scale);
  const rows = all.filter((pitch) => isInScale(scale, pitch)).length;
  const byName = new Map(words.map((word) => readGoal(word, steps, rows)).map((g) => [g.name, g]));
  const count = (name: GoalName): number => byName.get(name)?.count ?? 0;
  const needed = Math.max(count('notes'), count('pitches'), 2 * count('motif')) + count('rests');
  if (needed > steps) {
    refuse('goals-too-long', say('goalsTooLong', { columns: needed }));
  }
  return [...byName.values()];
}

export function checkGoals(goals: readonly Goal[], piece: Passage): GoalProgress[] {
  const { cells } = leadOf(piece);
  const tune = { line: topLine(cells), cells, scale: piece.scale, steps: piece.steps };
  return goals.map((goal) => {
    const rule: Rule = RULES[goal.name];
    const found = rule.measure(tune);
    const met = tune.line.length >= SHORTEST_TUNE && rule.isMet(found, goal.count);
    return { ...goal, found, met };
  });
}
