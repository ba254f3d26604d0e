import { commonSettings } from '@playleaf/core/common-settings';
import { Random } from '@playleaf/core/random';
import { readSettings, type SettingsOf } from '@playleaf/core/settings';
import { say } from '../../problems/say.ts';
import type { Puzzle, PuzzleLevel } from '../rules/level.ts';
import { refusal } from '../rules/script/refusal.ts';
import { isPuzzleSolved } from '../rules/solved.ts';
import { puzzleSettings } from '../settings.ts';
import { buildChamber, buildDecoy, type Workshop } from './chamber.ts';
import { extractPlan, type Plan } from './extract.ts';
import { Grammar } from './grammar.ts';
import { parseSolution } from './parse.ts';
import { placePlayer } from './place.ts';
import { joinChambers } from './route.ts';
import { readConcepts, synthesise } from './synthesise.ts';

const { seed, difficulty, generator } = commonSettings;

/** What `generatePuzzle` and `playleaf generate puzzle` take. */
export const puzzleOptions = { seed, ...puzzleSettings, difficulty, generator };
type Options = SettingsOf<typeof puzzleOptions>;
export type PuzzleOptions = Partial<Options>;

const MAX_LAYOUTS = 60;

function layOut(plan: Plan, { complexity, penalty }: Options, random: Random): Puzzle | undefined {
  const names = new Set(plan.names);
  const workshop: Workshop = {
    random,
    grammar: new Grammar(random, complexity, penalty),
    name(stem) {
      let number = 1;
      while (names.has(`${stem}${number}`)) number++;
      return `${stem}${number}`;
    },
  };
  const chambers = [];
  for (const role of [...plan.roles, ...plan.decoys]) {
    const chamber = (plan.decoys.includes(role) ? buildDecoy : buildChamber)(role, workshop);
    if (!chamber) return undefined;
    for (const item of chamber.map.items) if ('name' in item) names.add(item.name);
    chambers.push(chamber);
  }
  const route = joinChambers(chambers, plan.levers, random);
  return route && placePlayer(route);
}

/**
 * Builds a level that `solution` solves, and that no fewer commands solve. Without a solution, one is
 * written for `concepts`. Throws a ProblemError, with the line, for a solution that cannot have a level.
 */
export function generatePuzzle(given: PuzzleOptions = {}): PuzzleLevel {
  const options = readSettings(puzzleOptions, given);
  const { locked } = options;
  const random = new Random(`puzzle ${options.seed ?? ''}`);
  // Reading settings takes empty text for none, but a caller who gives only that has made a mistake.
  const written = options.solution ?? (given.concepts === undefined ? given.solution : undefined);
  const solution = parseSolution(
    written ?? synthesise(readConcepts(options.concepts), options.difficulty, locked, random),
  );
  const plan = extractPlan(solution, locked, random);
  for (let layout = 0; layout < MAX_LAYOUTS; layout++) {
    const laidOut = layOut(plan, options, random);
    const puzzle = laidOut && locked ? { ...laidOut, program: solution.source } : laidOut;
    if (puzzle && isPuzzleSolved(puzzle, plan.commands)) {
      return { ...puzzle, solution: solution.source, commands: plan.commands };
    }
  }
  const { line, name } = plan.roles.at(-1)!;
  throw refusal('too-large', line, say('noRoom', { name }));
}
