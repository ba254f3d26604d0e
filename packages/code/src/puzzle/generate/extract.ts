// Step 2: each object's actions, and the attributes that the solution wants it to have.
import { ProblemError } from '@playleaf/core/problem';
import type { Random } from '@playleaf/core/random';
import { say } from '../../problems/say.ts';
import type { Place } from '../../python-syntax/tree.ts';
import type { Command } from '../../rules/program.ts';
import { refusal } from '../rules/script/refusal.ts';
import { runScript, type Run } from '../rules/script/run.ts';
import { Guesses } from './guesses.ts';
import { lockLevers, type Lever } from './levers.ts';
import { endsAlike, finalPosition, findUndone, needless } from './needless.ts';
import type { Solution } from './parse.ts';
import { Rehearsal, type Role } from './rehearsal.ts';
import { familyOf, Wishes } from './wishes.ts';

const MAX_OBJECTS = 12;
const MAX_LEVERS = 4;
const MAX_REHEARSALS = 300;

/** What a level must hold for a solution to solve it. */
export interface Plan {
  /** The objects that must change. */
  roles: Role[];
  /** The objects that a locked program changes only when the levers are wrong. */
  decoys: Role[];
  levers: Lever[];
  commands: Command[];
  /** The names that the solution uses. */
  names: ReadonlySet<string>;
}

export type Take = Run & { stage: Rehearsal };
export type Rehearse = (settings?: ReadonlyMap<string, number>, leftOut?: Place) => Take;

function assignPlates(all: readonly Role[], roles: readonly Role[], wishes: Wishes): void {
  for (const plate of all.filter(({ family }) => family === 'plate')) {
    const fits = roles.filter(
      (role) =>
        !role.plate &&
        (role.takes === 'move' || role.takes === 'stop') &&
        finalPosition(role) === plate.position,
    );
    const partner = wishes.partnerOf(plate.name);
    const isKnown = roles.some(({ name }) => name === partner);
    const weight = isKnown ? fits.find(({ name }) => name === partner) : fits[0];
    if (!weight) {
      throw refusal('unsupported', plate.line, say('emptyPlate', { name: plate.name }));
    }
    weight.plate = plate.name;
  }
}

function checkCast(all: readonly Role[], acting: readonly Role[], levers: readonly Lever[]): void {
  const idle = all.find(
    ({ name, family }) =>
      family !== 'lever' && family !== 'plate' && !acting.some((role) => role.name === name),
  );
  if (idle) throw refusal('needless', idle.line, say('idle', { name: idle.name }));
  const extra = acting[MAX_OBJECTS] ?? levers[MAX_LEVERS];
  if (extra) {
    const values = { name: extra.name, objects: MAX_OBJECTS, levers: MAX_LEVERS };
    throw refusal('too-large', extra.line, say('oneTooMany', values));
  }
}

/** Turns one run into a plan, or throws why it cannot be one. */
function planOf(
  solution: Solution,
  wishes: Wishes,
  rehearse: Rehearse,
  take: Take,
  locked: boolean,
): Plan {
  const all = [...take.stage.roles.values()];
  const problem = take.problem ?? findUndone(all, take.steps);
  if (problem) throw problem;
  const roles = all.filter(({ commands }) => commands.length > 0);
  const levers = [...wishes.names]
    .filter((name) => familyOf(name) === 'lever' && !wishes.isVariable(name))
    .map((name) => ({
      name,
      line: take.stage.roles.get(name)?.line ?? 1,
      positions: wishes.leverPositions(name),
      setting: take.stage.settingOf(name),
    }));
  checkCast([], roles, levers);
  const lock = locked && roles.length > 0 ? lockLevers(levers, take, rehearse) : undefined;
  const ran = new Set(
    [take, ...(lock?.takes ?? [])].flatMap(({ steps }) => steps.map(({ call }) => call)),
  );
  const unrun = solution.calls.find((call) => !ran.has(call));
  if (unrun) {
    const couldChoose = levers.length > 0 && !locked;
    throw refusal('needless', unrun.line, say(couldChoose ? 'neverRunsUnlocked' : 'neverRuns'));
  }
  if (roles.length === 0) {
    throw refusal('empty', 1, say('noCommand'));
  }
  const decoys = lock?.decoys ?? [];
  // Whatever any branch names must be in the level, or wrong levers would end in a NameError.
  const named = (lock?.takes ?? []).flatMap(({ stage }) => [...stage.roles.values()]);
  const cast = [...new Map([...named, ...all].map((role) => [role.name, role])).values()];
  checkCast(cast, [...roles, ...decoys], levers);
  assignPlates(cast, [...roles, ...decoys], wishes);
  // A loop that watches the world can make up for a command that is left out.
  if (!locked && all.some(({ position }) => position !== undefined)) {
    for (const call of solution.calls) {
      if (!endsAlike(roles, rehearse(undefined, call).stage.roles)) continue;
      throw needless(
        take.steps.find((one) => one.call === call)!,
        say('why.idle'),
      );
    }
  }
  const commands = [...(lock?.pulls ?? []), ...take.steps.map(({ command }) => command)];
  return { roles, decoys, levers: lock?.levers ?? levers, commands, names: wishes.names };
}

function search(solution: Solution, locked: boolean, random?: Random): Plan | ProblemError {
  const wishes = new Wishes(solution);
  const guesses = new Guesses(random);
  const rehearse: Rehearse = (settings, leftOut) => {
    const stage = new Rehearsal(wishes, guesses, settings);
    return { ...runScript(solution.body, stage, leftOut), stage };
  };
  let best: { problem: ProblemError; reached: number } | undefined;
  for (let count = 0; count < MAX_REHEARSALS && (count === 0 || guesses.next()); count++) {
    const take = rehearse();
    try {
      return planOf(solution, wishes, rehearse, take, locked);
    } catch (problem) {
      if (!(problem instanceof ProblemError)) throw problem;
      // The run that reached the most commands is the one that the author meant.
      const reached = new Set(take.steps.map(({ call }) => call)).size;
      if (!best || reached > best.reached) best = { problem, reached };
    }
  }
  return best!.problem;
}

/**
 * Runs the solution against guessed attributes until every command runs and matters. A solution
 * that is accepted without `random` is accepted with any.
 */
export function extractPlan(solution: Solution, locked: boolean, random?: Random): Plan {
  let found = search(solution, locked, random);
  if (random && found instanceof ProblemError) found = search(solution, locked);
  if (found instanceof ProblemError) throw found;
  return found;
}
