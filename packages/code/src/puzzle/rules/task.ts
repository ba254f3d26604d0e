import type { TaskType } from '@playleaf/core/task';
import { constructsUsed, type Construct } from '../../python-syntax/constructs.ts';
import {
  meetsGoals,
  readRequires,
  shortfallOf,
  type Goals,
  type Shortfall,
} from '../../rules/goals.ts';
import type { ModeRules } from '../../rules/mode.ts';
import { programWording } from '../../rules/program-task.ts';
import {
  readProgramResponse,
  traceResponseSchema,
  type TraceResponse,
} from '../../rules/program.ts';
import type { CodeSettings } from '../../settings.ts';
import { extractPlan } from '../generate/extract.ts';
import { parseSolution } from '../generate/parse.ts';
import { generatePuzzle } from '../generate/puzzle.ts';
import { readConcepts } from '../generate/synthesise.ts';
import { isWayOpen, reachIn, type Reach } from './ground.ts';
import { isActor, type Puzzle, type PuzzleLevel } from './level.ts';
import { isTraceAllowed } from './solved.ts';
import { isPull } from './vocabulary.ts';
import { replay } from './world.ts';

export type PuzzleShown = { puzzle: Puzzle; goals: Goals };
type PuzzleSpec = { level: PuzzleLevel; goals: Goals };

/** `mismatch` is a trace that a locked program cannot have made. */
export type PuzzleDetail = Shortfall & Reach & { way: 'open' | 'shut' | 'fault' | 'mismatch' };

function wayAfter(level: Puzzle, { commands }: TraceResponse): Pick<PuzzleDetail, 'way'> & Reach {
  const world = replay(level, commands);
  const reach = reachIn(level, world);
  if (!isTraceAllowed(level, commands)) return { ...reach, way: 'mismatch' };
  return { ...reach, way: world.fault ? 'fault' : isWayOpen(level, world) ? 'open' : 'shut' };
}

function withPulls(source: string, commands: TraceResponse['commands']): string {
  return (
    commands
      .filter(isPull)
      .map(({ argument }) => `# pulled ${argument}\n`)
      .join('') + source
  );
}

const taskType: TaskType<PuzzleSpec, PuzzleShown, TraceResponse> = {
  ...programWording<PuzzleSpec>('Puzzle', ({ level }) => {
    const names = level.items
      .filter(isActor)
      .map(({ name }) => name)
      .join(', ');
    const means =
      level.program === undefined ? 'Write a program' : 'Set the levers for a locked program';
    return `${means} that opens the way to the exit and to every reward. The puzzle has ${names}.`;
  }),
  show({ level: { solution, commands, ...puzzle }, goals }) {
    return { puzzle, goals };
  },
  readResponse({ level: { program } }, sent) {
    const { source, commands } = readProgramResponse(traceResponseSchema, sent);
    // What the learner did to a locked program is the pulls, so the record names them.
    return { source: program === undefined ? source : withPulls(program, commands), commands };
  },
  mark({ level, goals }, response) {
    const detail: PuzzleDetail = {
      ...wayAfter(level, response),
      ...shortfallOf(response.source, goals),
    };
    return {
      credit: detail.way === 'open' && detail.lines > 0 && meetsGoals(detail) ? 1 : 0,
      detail,
    };
  },
  solution: ({ level }) => [{ format: 'text', text: withPulls(level.solution, level.commands) }],
};

const TAUGHT: readonly Construct[] = ['variable', 'for', 'while', 'if'];

/** Without `requires`, a written solution must practise its concepts, and a lever must be asked about. */
function requiredBy({ requires, solution, locked }: CodeSettings, level: PuzzleLevel): Construct[] {
  if (locked) return [];
  if (requires !== undefined) return readRequires(requires);
  const hasLever = level.items.some(({ kind }) => kind === 'lever');
  const asked = solution === undefined ? TAUGHT : hasLever ? ['if'] : [];
  return constructsUsed(level.solution).filter((construct) => asked.includes(construct));
}

/** Required constructs are practised by a synthesised solution too, so that it earns full marks. */
function levelOf(settings: CodeSettings, seed: string): PuzzleLevel {
  const required = readRequires(settings.requires).filter((construct) =>
    TAUGHT.includes(construct),
  );
  const concepts = [...readConcepts(settings.concepts), ...required].join(' ');
  return generatePuzzle({ ...settings, concepts, seed });
}

export const puzzleRules: ModeRules = {
  taskType,
  prepare(settings) {
    const { solution, locked } = settings;
    // A plan that is found without a seed is found with every seed.
    if (solution !== undefined) extractPlan(parseSolution(solution), locked);
    levelOf(settings, '');
    return settings;
  },
  slotCount: ({ settings }) => settings.count ?? 1,
  task({ settings, seed }, slot) {
    // The first level is the one that `playleaf generate puzzle` gives for the same seed.
    const level = levelOf(settings, slot === 0 ? seed : `${seed}/${slot}`);
    const spec: PuzzleSpec = { level, goals: { requires: requiredBy(settings, level) } };
    const difficulty = Math.min(5, level.items.filter(isActor).length);
    return {
      id: `puzzle-${slot + 1}`,
      type: 'code-puzzle',
      difficulty,
      tries: settings.attempts,
      spec,
    };
  },
};
