import { say } from '../../../problems/say.ts';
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
  return refusal('endless', line, say('endless'));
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
      throw refusal('unsupported', call.line, say('notCommand', { action }));
    }
    const [argument] = args;
    const isTurn = argument === 'left' || argument === 'right';
    if (kind === 'rotate' ? !isTurn || args.length > 1 : args.length > 0) {
      throw refusal(
        'unsupported',
        call.line,
        say(kind === 'rotate' ? 'takesDirection' : 'takesNothing', { action }),
      );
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
      const key = kindOfAction(attribute) ? 'needsBrackets' : 'notAttribute';
      throw refusal('unsupported', line, say(key, { attribute }));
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
