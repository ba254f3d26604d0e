import { say } from '../../../problems/say.ts';
import type { Command } from '../../../rules/program.ts';
import type { Position } from '../level.ts';
import { orderKey, type Machine } from '../machines.ts';
import { railPosition } from '../motion.ts';
import { refusal } from './refusal.ts';

/** The objects that a script acts on. A method may throw a ProblemError, which ends the run. */
export interface Stage {
  has(name: string): boolean;
  obey(command: Command, line: number): void;
  isMoving(name: string, line: number): boolean;
  position(name: string, tick: number, line: number): Position;
}

/** The stage of a finished puzzle. It does what the prelude does in real Python. */
export function stageOf(machines: Readonly<Record<string, Machine>>): Stage {
  const states = new Map<string, number>();
  const stoppedAt = new Map<string, number>();
  const stateOf = (name: string): Machine['states'][number] =>
    machines[name]!.states[states.get(name) ?? 0]!;
  return {
    has: (name) => Object.hasOwn(machines, name),
    isMoving: (name) => machines[name]!.rail !== undefined && !stoppedAt.has(name),
    obey(command, line) {
      const { object, tick } = command;
      const next = stateOf(object).next[orderKey(command)];
      if (next === undefined) throw refusal('error', line, say('cannotDo', { name: object }));
      states.set(object, next);
      if (!stoppedAt.has(object)) stoppedAt.set(object, tick);
    },
    position(name, tick) {
      const { rail } = machines[name]!;
      return rail ? railPosition(rail, stoppedAt.get(name) ?? tick) : stateOf(name).position;
    },
  };
}
