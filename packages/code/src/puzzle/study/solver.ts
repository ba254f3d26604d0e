// Searches a finished puzzle for solutions. It knows the game's rules and nothing of the generator.
import type { Command } from '../../rules/program.ts';
import { isActor, type Actor, type Puzzle } from '../rules/level.ts';
import { isPuzzleSolved, traceOf } from '../rules/solved.ts';
import { isPull, ORDERS, pullOf } from '../rules/vocabulary.ts';
import { replay } from '../rules/world.ts';

/** A shortest trace to one state, and how many traces of that length lead there. */
type Way = { commands: Command[]; count: number };

function waysOf(puzzle: Puzzle, actor: Actor, longest: number): Way[] {
  const stateAfter = (commands: Command[]): string | undefined => {
    const { poses, fault } = replay(puzzle, commands);
    return fault ? undefined : JSON.stringify(poses.get(actor.name));
  };
  const ticks = actor.takes === 'stop' ? [...actor.track!.keys()] : [0];
  const orders = ticks.flatMap((tick) =>
    ORDERS[actor.takes].map((order) => ({ ...order, object: actor.name, tick })),
  );
  const ways = new Map<string, Way>([[stateAfter([])!, { commands: [], count: 1 }]]);
  for (const { commands, count } of ways.values()) {
    if (commands.length === longest) break;
    for (const order of orders) {
      const longer = [...commands, order];
      const state = stateAfter(longer);
      if (state === undefined) continue;
      const known = ways.get(state);
      if (!known) ways.set(state, { commands: longer, count });
      else if (known.commands.length === longer.length) known.count += count;
    }
  }
  return [...ways.values()];
}

function pullsOf({ name, positions = [] }: Actor): Way[] {
  return positions.map((_, length) => ({
    commands: Array.from({ length }, () => pullOf(name)),
    count: 1,
  }));
}

/** A stop that comes after other commands waits for its block to come round again. */
function inTime(puzzle: Puzzle, commands: readonly Command[]): Command[] {
  let clock = 0;
  return commands.map((command) => {
    const rail = puzzle.items.filter(isActor).find(({ name }) => name === command.object)!.track;
    let tick = command.action === 'stop' ? command.tick : clock;
    while (tick < clock) tick += 2 * (rail!.length - 1);
    clock = tick + 1;
    return { ...command, tick };
  });
}

/**
 * Tries every state that as many commands as the solution's can reach; in a locked puzzle, as many
 * pulls. Traces that differ only in which object goes first count as one.
 */
export function searchSolutions(
  puzzle: Puzzle,
  solution: readonly Command[],
): { shorter: number; alternatives: number } {
  const { program } = puzzle;
  const length = (program === undefined ? solution : solution.filter(isPull)).length;
  let joint: Way[] = [{ commands: [], count: 1 }];
  for (const actor of puzzle.items.filter(isActor)) {
    const ways = program === undefined ? waysOf(puzzle, actor, length) : pullsOf(actor);
    if (ways.length === 0) continue;
    joint = joint.flatMap((some) =>
      ways
        .filter(({ commands }) => some.commands.length + commands.length <= length)
        .map(({ commands, count }) => ({
          commands: [...some.commands, ...commands],
          count: some.count * count,
        })),
    );
  }
  const found = { shorter: 0, alternatives: -1 };
  for (const { commands, count } of joint) {
    const trace =
      program === undefined ? inTime(puzzle, commands) : traceOf(puzzle, program, commands);
    if (isPuzzleSolved(puzzle, trace))
      found[commands.length < length ? 'shorter' : 'alternatives'] += count;
  }
  return found;
}

/** Whether the trace still solves the puzzle with some of its commands left out, or all of them. */
export function survivesOmission(puzzle: Puzzle, solution: readonly Command[]): boolean {
  for (let kept = 0; kept < (1 << solution.length) - 1; kept++) {
    if (
      isPuzzleSolved(
        puzzle,
        solution.filter((_, index) => kept & (1 << index)),
      )
    )
      return true;
  }
  return false;
}
