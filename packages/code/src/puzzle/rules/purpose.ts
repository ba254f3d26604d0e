// What the parts of a puzzle have to do with each other, for the picture and the narration alike.
import { samePoint, step, type Point } from '@playleaf/core/grid';
import { REACH } from './ground.ts';
import {
  isEffect,
  isTrigger,
  type Actor,
  type Effect,
  type Puzzle,
  type Trigger,
} from './level.ts';

export function isChasm({ items }: Puzzle, tile: Point): boolean {
  return items.some((item) => item.kind === 'chasm' && samePoint(item, tile));
}

/** The trigger that an actor is there to set off. */
export function triggerOf({ items }: Puzzle, { goal, kind }: Actor): Trigger | undefined {
  if (!goal) return undefined;
  const aim = kind === 'statue' && goal.facing ? step(goal, goal.facing, REACH) : goal;
  const triggers = items.filter(isTrigger);
  return (
    triggers.find((one) => one.kind === 'plate' && samePoint(one, goal)) ??
    triggers.find((one) => one.kind !== 'plate' && samePoint(one, aim))
  );
}

export function effectsOf({ items }: Puzzle, trigger: Trigger): Effect[] {
  return items.filter(isEffect).filter((effect) => effect.trigger === trigger.name);
}
