import { say } from '../../problems/say.ts';
import type { Command } from '../../rules/program.ts';
import type { Position } from '../rules/level.ts';
import { refusal } from '../rules/script/refusal.ts';
import { pullOf } from '../rules/vocabulary.ts';
import type { Rehearse, Take } from './extract.ts';
import { endsAlike, findUndone } from './needless.ts';
import type { Role } from './rehearsal.ts';

const MAX_SETTINGS = 81;

export interface Lever {
  name: string;
  line: number;
  positions: Position[];
  /** The index of the position that it starts in. */
  setting: number;
}

export interface Lock {
  levers: Lever[];
  pulls: Command[];
  decoys: Role[];
  /** The run under each setting of the levers. */
  takes: Take[];
}

function allSettings(levers: readonly Lever[]): number[][] {
  const extra = levers.find(
    (_, last) =>
      levers.slice(0, last + 1).reduce((ways, { positions }) => ways * positions.length, 1) >
      MAX_SETTINGS,
  );
  if (extra) throw refusal('too-large', extra.line, say('tooManyPositions', { name: extra.name }));
  return levers.reduce<number[][]>(
    (settings, { positions }) =>
      settings.flatMap((some) => positions.map((_, index) => [...some, index])),
    [[]],
  );
}

/** Whether a run gives all the commands of another and more, and could itself be the solution. */
function outdoes(other: Take, take: Take): boolean {
  const [ours, theirs] = [take, other].map(({ steps }) => new Set(steps.map(({ call }) => call)));
  if (theirs!.size <= ours!.size || ![...ours!].every((call) => theirs!.has(call))) return false;
  return !other.problem && !findUndone(other.stage.roles.values(), other.steps);
}

/**
 * Starts the levers of a locked puzzle as many pulls from the wanted setting as can be, such that no
 * fewer pulls make the program work. `levers` are as `take` had them.
 */
export function lockLevers(levers: readonly Lever[], take: Take, rehearse: Rehearse): Lock {
  const roles = [...take.stage.roles.values()].filter(({ commands }) => commands.length > 0);
  const trials = allSettings(levers).map((setting) => {
    const other = rehearse(new Map(levers.map(({ name }, index) => [name, setting[index]!])));
    // Wrong levers may make a program silly or endless, but it must still be one that the game can run.
    if (other.problem && other.problem.code !== 'puzzle/endless') throw other.problem;
    return { setting, take: other, wins: endsAlike(roles, other.stage.roles) };
  });
  const pullsBetween = (from: readonly number[], to: readonly number[]): Command[] =>
    levers.flatMap(({ name, positions: { length } }, index) =>
      Array.from({ length: (to[index]! - from[index]! + length) % length }, () => pullOf(name)),
    );
  const wanted = levers.map(({ setting }) => setting);
  const winners = trials.filter(({ wins }) => wins);
  const [start] = trials
    .filter(({ wins }) => !wins)
    .map(({ setting }) => ({ setting, pulls: pullsBetween(setting, wanted) }))
    .filter(({ setting, pulls }) =>
      winners.every((winner) => pullsBetween(setting, winner.setting).length >= pulls.length),
    )
    .sort((a, b) => b.pulls.length - a.pulls.length);
  if (!start || trials.some((trial) => outdoes(trial.take, take))) {
    const example = 'if lever1.position == "left":';
    const sentence = say('noLever', { example });
    throw refusal('no-lever', levers[0]?.line ?? 1, sentence);
  }
  const cast = new Map(roles.map((role) => [role.name, role]));
  for (const { take: other } of trials) {
    for (const role of other.stage.roles.values()) {
      if (role.commands.length === 0) continue;
      const { takes } = cast.get(role.name) ?? role;
      if (!cast.has(role.name)) cast.set(role.name, role);
      if (takes === role.takes) continue;
      const { line } = other.steps.find(({ command }) => command.object === role.name)!.call;
      throw refusal(
        'unsupported',
        line,
        say('cannotBoth', {
          name: role.name,
          first: say(`verb.${takes!}`),
          second: say(`verb.${role.takes!}`),
        }),
      );
    }
  }
  return {
    levers: levers.map((lever, index) => ({ ...lever, setting: start.setting[index]! })),
    pulls: start.pulls,
    decoys: [...cast.values()].slice(roles.length),
    takes: trials.map((trial) => trial.take),
  };
}
