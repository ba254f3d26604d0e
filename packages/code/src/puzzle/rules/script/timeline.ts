import type { Place } from '../../../python-syntax/tree.ts';
import { MAX_COMMANDS, type Command } from '../../../rules/program.ts';
import { kindOfAction } from '../vocabulary.ts';
import { refusal } from './refusal.ts';
import type { Stage } from './stage.ts';
import type { Value } from './values.ts';

/** Longer than any moving block takes to come round. */
const MAX_WAIT = 100;

/** A command, with the call in the source that gave it. */
export type Step = { command: Command; call: Place };

export function endless(line: number): Error {
  const advice = 'Check that what it waits for can happen.';
  return refusal('endless', line, `this goes on for ever, or for too long. ${advice}`);
}

/**
 * Keeps a run's time. A command takes a tick, and so does reading `is_moving`. Reading `position`
 * is free, but a loop that comes back to the same read of a moving block waits for the next tick.
 */
export class Timeline {
  readonly steps: Step[] = [];
  readonly #stage: Stage;
  readonly #looked = new Set<string>();
  #tick = 0;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  give(object: string, action: string, args: readonly Value[], call: Place): void {
    const kind = kindOfAction(action);
    if (!kind) {
      const known = 'move_up, move_down, move_left, move_right, rotate, open and stop';
      throw refusal('unsupported', call.line, `${action} is not a command. There are ${known}.`);
    }
    const [argument] = args;
    const isTurn = argument === 'left' || argument === 'right';
    if (kind === 'rotate' ? !isTurn || args.length > 1 : args.length > 0) {
      const takes = kind === 'rotate' ? '"left" or "right"' : 'nothing';
      throw refusal('unsupported', call.line, `${action} takes ${takes} between its brackets.`);
    }
    const command = { object, action, ...(isTurn ? { argument } : {}), tick: this.#tick };
    this.steps.push({ command, call });
    this.#stage.obey(command, call.line);
    this.#advance(call.line);
  }

  read(object: string, attribute: string, { from, to, line }: Place): Value {
    if (attribute === 'is_moving') {
      this.#advance(line);
      return this.#stage.isMoving(object, line);
    }
    if (attribute !== 'position') {
      const advice = kindOfAction(attribute)
        ? `Write ${attribute}() with its brackets.`
        : 'There are is_moving and position.';
      throw refusal('unsupported', line, `${attribute} is not an attribute. ${advice}`);
    }
    if (this.#stage.isMoving(object, line)) {
      const look = `${object} ${from} ${to}`;
      if (this.#looked.has(look)) this.#advance(line);
      this.#looked.add(look);
    }
    return this.#stage.position(object, this.#tick, line);
  }

  #advance(line: number): void {
    const waited = ++this.#tick - (this.steps.at(-1)?.command.tick ?? 0);
    if (waited > MAX_WAIT || this.#tick > MAX_COMMANDS) throw endless(line);
    this.#looked.clear();
  }
}
