import { samePoint, step, turn, type Direction, type Point } from '@playleaf/core/grid';
import type { Actor, Kerb } from './level.ts';
import { kindOfAction, MOVES, quartersOf, type Order } from './vocabulary.ts';

/** How an actor stands. `done` is a door that is open, or a moving block that has been stopped. */
export type Pose = Point & { facing: Direction; setting: number; done: boolean };

/** Why a command could not be carried out. It ends the run. */
export type Fault = 'off-track' | 'kerb' | 'ratchet' | 'unknown';

export function startingPose({ x, y, facing = 'down', setting = 0 }: Actor): Pose {
  return { x, y, facing, setting, done: false };
}

/** How far along a rail of so many tiles a moving block is at a tick. */
export function railPosition(length: number, tick: number): number {
  const lap = 2 * (length - 1);
  const along = tick % lap;
  return Math.min(along, lap - along);
}

export function crossesKerb(kerbs: readonly Kerb[], from: Point, to: Point): boolean {
  return kerbs.some((kerb) => [from, to].every((end) => kerb.some((p) => samePoint(p, end))));
}

/** The pose after one command. Each actor keeps to its own tiles, so none can hinder another. */
export function obey(actor: Actor, pose: Pose, order: Order, tick: number): Pose | Fault {
  const { takes, track = [], kerbs = [], ratchet } = actor;
  if (kindOfAction(order.action) !== takes) return 'unknown';
  if (takes === 'move') {
    const to = step(pose, MOVES.get(order.action)!);
    if (!track.some((tile) => samePoint(tile, to))) return 'off-track';
    return crossesKerb(kerbs, pose, to) ? 'kerb' : { ...pose, ...to };
  }
  if (takes === 'rotate') {
    if (order.argument !== 'left' && order.argument !== 'right') return 'unknown';
    if (ratchet && ratchet !== order.argument) return 'ratchet';
    return { ...pose, facing: turn(pose.facing, quartersOf(order)) };
  }
  if (takes === 'open' || pose.done) return { ...pose, done: true };
  return { ...pose, ...track[railPosition(track.length, tick)]!, done: true };
}

/** The tiles that an actor covers. */
export function footprint(actor: Actor, { x, y, facing }: Pose): Point[] {
  const centre = { x, y };
  if (actor.kind !== 'l-block') return [centre];
  return [step(centre, facing), centre, step(centre, turn(facing, 1))];
}
