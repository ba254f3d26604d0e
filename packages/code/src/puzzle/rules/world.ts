import type { Command } from '../../rules/program.ts';
import { isActor, type Actor, type Puzzle } from './level.ts';
import { obey, startingPose, type Fault, type Pose } from './motion.ts';
import { isPull } from './vocabulary.ts';

/** A puzzle part of the way through a trace. */
export interface World {
  /** The first tick at which another command can be given. */
  tick: number;
  poses: ReadonlyMap<string, Pose>;
  /** Set by a command that could not be carried out. Nothing changes after it. */
  fault?: Fault;
}

export function actorNamed(puzzle: Puzzle, name: string | undefined): Actor | undefined {
  return puzzle.items.find((item): item is Actor => isActor(item) && item.name === name);
}

export function startingWorld(puzzle: Puzzle): World {
  const actors = puzzle.items.filter(isActor);
  return { tick: 0, poses: new Map(actors.map((actor) => [actor.name, startingPose(actor)])) };
}

function pull(puzzle: Puzzle, world: World, name: string | undefined): World {
  const lever = actorNamed(puzzle, name);
  if (!lever?.positions || world.tick > 0) return { ...world, fault: 'unknown' };
  const pose = world.poses.get(lever.name)!;
  const setting = (pose.setting + 1) % lever.positions.length;
  return { ...world, poses: new Map(world.poses).set(lever.name, { ...pose, setting }) };
}

export function applyCommand(puzzle: Puzzle, world: World, command: Command): World {
  if (world.fault) return world;
  if (isPull(command)) return pull(puzzle, world, command.argument);
  const actor = actorNamed(puzzle, command.object);
  if (!actor) return { ...world, fault: 'unknown' };
  // Time never runs backwards, whatever a trace claims.
  const tick = command.tick > world.tick ? Math.floor(command.tick) : world.tick;
  const pose = obey(actor, world.poses.get(actor.name)!, command, tick);
  if (typeof pose === 'string') return { ...world, tick, fault: pose };
  return { tick: tick + 1, poses: new Map(world.poses).set(actor.name, pose) };
}

export function replay(puzzle: Puzzle, commands: readonly Command[]): World {
  return commands.reduce(
    (world, command) => applyCommand(puzzle, world, command),
    startingWorld(puzzle),
  );
}
