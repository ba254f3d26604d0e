// Finds the commands that no level could make matter.
import { samePoint, step, type Point } from '@playleaf/core/grid';
import type { Worded } from '@playleaf/core/phrase';
import type { ProblemError } from '@playleaf/core/problem';
import { say } from '../../problems/say.ts';
import { railPosition } from '../rules/motion.ts';
import { refusal } from '../rules/script/refusal.ts';
import type { Step } from '../rules/script/timeline.ts';
import { commandText, MOVES } from '../rules/vocabulary.ts';
import { displacement, MAX_TRACK, netTurns, type Role } from './rehearsal.ts';

export function needless({ command, call }: Step, why: Worded): ProblemError {
  return refusal('needless', call.line, say('needless', { command: commandText(command), why }));
}

function checkMoves(name: string, steps: readonly Step[]): ProblemError | undefined {
  const visited: Point[] = [{ x: 0, y: 0 }];
  for (const one of steps) {
    const to = step(visited.at(-1)!, MOVES.get(one.command.action)!);
    if (visited.some((tile) => samePoint(tile, to))) {
      return needless(one, say('why.back', { name }));
    }
    if (visited.push(to) > MAX_TRACK + 1) {
      return refusal('too-large', one.call.line, say('tooManyMoves', { name, most: MAX_TRACK }));
    }
  }
  return undefined;
}

function checkRole({ name, takes }: Role, steps: readonly Step[]): ProblemError | undefined {
  if (takes === 'move') return checkMoves(name, steps);
  if (takes !== 'rotate') {
    return (
      steps[1] && needless(steps[1], say(takes === 'open' ? 'why.open' : 'why.stopped', { name }))
    );
  }
  const back = steps.find(({ command }) => command.argument !== steps[0]!.command.argument);
  if (back) return needless(back, say('why.undoes', { name }));
  return steps[3] && needless(steps[3], say('why.fourTurns', { name }));
}

/** The first command that undoes or repeats another. */
export function findUndone(
  roles: Iterable<Role>,
  steps: readonly Step[],
): ProblemError | undefined {
  const stepsOf = ({ name }: Role): Step[] =>
    steps.filter(({ command }) => command.object === name);
  const problems = [...roles].flatMap((role) => checkRole(role, stepsOf(role)) ?? []);
  return problems.sort((a, b) => a.line! - b.line!)[0];
}

/** How many tiles along its track a role ends. */
export function finalPosition({ takes, rail, commands }: Role): number {
  return takes === 'stop' ? railPosition(rail!, commands[0]!.tick) : commands.length;
}

function outcomeOf(role: Role | undefined): string | undefined {
  if (!role?.commands.length) return undefined;
  if (role.takes === 'move') return JSON.stringify(displacement(role.commands));
  if (role.takes === 'rotate') return String(netTurns(role.commands) & 3);
  return role.takes === 'stop' ? String(finalPosition(role)) : 'open';
}

/** Whether another run leaves every one of these roles as it is. */
export function endsAlike(roles: readonly Role[], other: ReadonlyMap<string, Role>): boolean {
  return roles.every((role) => outcomeOf(role) === outcomeOf(other.get(role.name)));
}
