import { DIRECTIONS, step, turn, type Direction, type Point } from '@playleaf/core/grid';
import { say } from '../../problems/say.ts';
import type { Command } from '../../rules/program.ts';
import type { Position, Takes } from '../rules/level.ts';
import { railPosition } from '../rules/motion.ts';
import { refusal } from '../rules/script/refusal.ts';
import type { Stage } from '../rules/script/stage.ts';
import { kindOfAction, MOVES, quartersOf } from '../rules/vocabulary.ts';
import type { Guesses } from './guesses.ts';
import { familyOf, type Family, type Wishes } from './wishes.ts';

/** The most moves of one object, and the furthest position on a rail. */
export const MAX_TRACK = 24;

const TAKES: Readonly<Record<Family, readonly Takes[]>> = {
  block: ['move', 'rotate', 'stop'],
  statue: ['move', 'rotate'],
  door: ['open'],
  lever: [],
  plate: [],
};
/** One object's part in a run. */
export interface Role {
  name: string;
  family: Family;
  /** Where the solution first uses it. */
  line: number;
  takes?: Takes;
  commands: Command[];
  /** Set if the run read its position, to the last value read. */
  position?: Position;
  /** The facing that it must start with. */
  facing?: Direction;
  /** The length of a moving block's rail. */
  rail?: number;
  /** The name of the plate on which it must end. */
  plate?: string;
}

/** Where a role's moves end, from its start. */
export function displacement(commands: readonly Command[]): Point {
  return commands.reduce((at, { action }) => step(at, MOVES.get(action)!), { x: 0, y: 0 });
}

export function netTurns(commands: readonly Command[]): number {
  return commands.reduce((sum, command) => sum + quartersOf(command), 0);
}

/** A stage with no level yet. It notes what each object is told, and guesses what code asks. */
export class Rehearsal implements Stage {
  readonly roles = new Map<string, Role>();
  readonly #wishes: Wishes;
  readonly #guesses: Guesses;
  readonly #settings: ReadonlyMap<string, number>;

  /** `settings` sets levers, by the index of a position. Other levers are guessed. */
  constructor(wishes: Wishes, guesses: Guesses, settings: ReadonlyMap<string, number> = new Map()) {
    this.#wishes = wishes;
    this.#guesses = guesses;
    this.#settings = settings;
  }

  has(name: string): boolean {
    return this.roles.has(name) || familyOf(name) !== undefined;
  }

  obey(command: Command, line: number): void {
    const { object, action } = command;
    const role = this.#role(object, line);
    const kind = kindOfAction(action)!;
    if (!TAKES[role.family].includes(kind)) {
      throw refusal(
        'unsupported',
        line,
        say(`cannot.${role.family}`, { name: object, verb: say(`verb.${kind}`) }),
      );
    }
    if ((role.takes ??= kind) !== kind) {
      const verbs = { first: say(`verb.${role.takes}`), second: say(`verb.${kind}`) };
      throw refusal('unsupported', line, say('oneKindOfCommand', { name: object, ...verbs }));
    }
    role.commands.push(command);
    if (kind === 'stop') this.#railOf(role, command.tick);
  }

  isMoving(name: string, line: number): boolean {
    const role = this.#role(name, line);
    return this.#takes(role) === 'stop' && role.commands.length === 0;
  }

  position(name: string, tick: number, line: number): Position {
    const role = this.#role(name, line);
    return (role.position = this.#positionOf(role, tick));
  }

  settingOf(lever: string): number {
    const indexes = [...this.#wishes.leverPositions(lever).keys()];
    return this.#settings.get(lever) ?? this.#guesses.guess(`${lever} setting`, indexes);
  }

  #positionOf(role: Role, tick: number): Position {
    const { name, family, commands } = role;
    if (family === 'lever') return this.#wishes.leverPositions(name)[this.settingOf(name)]!;
    if (family === 'plate') return this.#platePosition(name);
    switch (this.#takes(role)) {
      case 'rotate':
        role.facing = this.#guesses.guess(`${name} facing`, DIRECTIONS);
        return turn(role.facing, netTurns(commands));
      case 'stop':
        return railPosition(this.#railOf(role, 0), commands[0]?.tick ?? tick);
      case 'open':
        return commands.length > 0 ? 'open' : 'closed';
      default:
        return commands.length;
    }
  }

  #platePosition(name: string): number {
    return this.#guesses.guess(`${name} position`, [3, 4, 5], [2, 1, 6, 7, 8]);
  }

  /** A rail reaches past every position that the solution waits for. */
  #railOf(role: Role, tick: number): number {
    if (role.rail) return role.rail;
    const partner = this.#wishes.partnerOf(role.name);
    const awaited = this.#wishes.valuesOf(role.name).filter((value) => typeof value === 'number');
    if (partner && familyOf(partner) === 'plate') awaited.push(this.#platePosition(partner));
    const least = Math.min(MAX_TRACK, Math.max(2, Math.min(tick, 4), ...awaited)) + 1;
    return (role.rail = least + this.#guesses.guess(`${role.name} rail`, [1, 2], [5]));
  }

  #takes(role: Role): Takes | undefined {
    if (role.takes) return role.takes;
    const kinds = this.#wishes
      .kindsOf(role.name)
      .filter((kind) => TAKES[role.family].includes(kind));
    if (kinds.length > 0) role.takes = this.#guesses.guess(`${role.name} kind`, [], kinds);
    return role.takes;
  }

  #role(name: string, line: number): Role {
    const role = this.roles.get(name) ?? { name, family: familyOf(name)!, line, commands: [] };
    this.roles.set(name, role);
    return role;
  }
}
