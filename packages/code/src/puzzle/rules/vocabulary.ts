import type { Direction } from '@playleaf/core/grid';
import type { Command } from '../../rules/program.ts';
import type { Takes } from './level.ts';

/** A command without its object and its time. */
export type Order = Pick<Command, 'action' | 'argument'>;

export const MOVES: ReadonlyMap<string, Direction> = new Map([
  ['move_up', 'up'],
  ['move_down', 'down'],
  ['move_left', 'left'],
  ['move_right', 'right'],
]);

/** Everything that code can tell an object of each kind. */
export const ORDERS: Readonly<Record<Takes, readonly Order[]>> = {
  move: [...MOVES.keys()].map((action) => ({ action })),
  rotate: ['left', 'right'].map((argument) => ({ action: 'rotate', argument })),
  stop: [{ action: 'stop' }],
  open: [{ action: 'open' }],
  pull: [],
};

export function kindOfAction(action: string): Takes | undefined {
  if (MOVES.has(action)) return 'move';
  return action === 'rotate' || action === 'stop' || action === 'open' ? action : undefined;
}

export function quartersOf({ argument }: Order): number {
  return argument === 'left' ? -1 : 1;
}

const AVATAR = 'avatar';

/** The avatar acts before the program starts, so its actions take no time. */
export function pullOf(lever: string): Command {
  return { object: AVATAR, action: 'pull', argument: lever, tick: 0 };
}

export function isPull({ object, action }: Command): boolean {
  return object === AVATAR && action === 'pull';
}

export function commandText({ object, action, argument }: Order & { object: string }): string {
  return `${object}.${action}(${argument === undefined ? '' : `"${argument}"`})`;
}
