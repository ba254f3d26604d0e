import { isActor, type Actor, type Position, type Puzzle } from './level.ts';
import { obey, type Pose } from './motion.ts';
import { ORDERS, type Order } from './vocabulary.ts';
import type { World } from './world.ts';

/**
 * All that a running program can learn about one object, as a table, so that Python needs no copy
 * of the rules. It starts in state 0. A command that `next` lacks is a fault.
 */
export type Machine = {
  actions: string[];
  states: { position: Position; next: Record<string, number> }[];
  /** The length of a moving block's rail. Its position then follows from the tick. */
  rail?: number;
};

export function orderKey({ action, argument }: Order): string {
  return argument === undefined ? action : `${action} ${argument}`;
}

function positionOf(actor: Actor, pose: Pose, steps: number): Position {
  if (actor.takes === 'rotate') return pose.facing;
  if (actor.takes === 'open') return pose.done ? 'open' : 'closed';
  return actor.positions?.[pose.setting] ?? steps;
}

function machineOf(actor: Actor, start: Pose): Machine {
  const orders = ORDERS[actor.takes];
  const keyOf = ({ x, y, facing, done }: Pose): string => `${x} ${y} ${facing} ${done}`;
  const found = [{ pose: start, steps: 0 }];
  const indexes = new Map([[keyOf(start), 0]]);
  const states: Machine['states'] = [];
  for (const { pose, steps } of found) {
    const next: Record<string, number> = {};
    for (const order of orders) {
      const after = obey(actor, pose, order, 0);
      if (typeof after === 'string') continue;
      if (!indexes.has(keyOf(after))) {
        indexes.set(keyOf(after), found.push({ pose: after, steps: steps + 1 }) - 1);
      }
      next[orderKey(order)] = indexes.get(keyOf(after))!;
    }
    states.push({ position: positionOf(actor, pose, steps), next });
  }
  const actions = [...new Set(orders.map(({ action }) => action))];
  return { actions, states, ...(actor.takes === 'stop' ? { rail: actor.track!.length } : {}) };
}

/** Every object that a program can name. `world` is the puzzle before the run, with its levers set. */
export function machinesOf(puzzle: Puzzle, world: World): Record<string, Machine> {
  return Object.fromEntries(
    puzzle.items.flatMap((item): [string, Machine][] => {
      if (isActor(item)) return [[item.name, machineOf(item, world.poses.get(item.name)!)]];
      if (item.kind !== 'plate') return [];
      return [[item.name, { actions: [], states: [{ position: item.position, next: {} }] }]];
    }),
  );
}
