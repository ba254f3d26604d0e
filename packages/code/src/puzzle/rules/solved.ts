import { parsePython } from '../../python-syntax/parse.ts';
import type { Command } from '../../rules/program.ts';
import { isWayOpen } from './ground.ts';
import type { Puzzle } from './level.ts';
import { machinesOf } from './machines.ts';
import { runScript } from './script/run.ts';
import { stageOf } from './script/stage.ts';
import { commandText, isPull } from './vocabulary.ts';
import { replay } from './world.ts';

/** The whole trace of a program that runs after the avatar's actions. */
export function traceOf(puzzle: Puzzle, program: string, pulls: readonly Command[]): Command[] {
  const stage = stageOf(machinesOf(puzzle, replay(puzzle, pulls)));
  const { steps } = runScript(parsePython(program).body, stage);
  return [...pulls, ...steps.map(({ command }) => command)];
}

/** Whether a trace can have happened. In a locked puzzle, only the avatar's actions are free. */
export function isTraceAllowed(puzzle: Puzzle, commands: readonly Command[]): boolean {
  if (puzzle.program === undefined) return true;
  const inWords = (trace: readonly Command[]): string =>
    trace.map((command) => `${command.tick} ${commandText(command)}`).join('\n');
  return inWords(traceOf(puzzle, puzzle.program, commands.filter(isPull))) === inWords(commands);
}

/** Whether, after these commands, the avatar can walk from the entry to the exit and to every reward. */
export function isPuzzleSolved(puzzle: Puzzle, commands: readonly Command[]): boolean {
  return isWayOpen(puzzle, replay(puzzle, commands)) && isTraceAllowed(puzzle, commands);
}
