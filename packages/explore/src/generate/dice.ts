// The chance decisions that both terrains make in the same way.
import { Random } from '@playleaf/core/random';
import type { GuardType, Loot, Time } from './level.ts';

/** It has a stream of its own, so that setting `time` leaves the map as it is. */
export function rollTime(seed: string): Time {
  return new Random(`${seed}/time`).chance(0.35) ? 'night' : 'day';
}

/** `depth` runs from 0 at the start to 1 at the far end, where better loot is likelier. */
export function rollLoot(random: Random, depth: number): Loot {
  const roll = random.next();
  if (roll < 0.05 + 0.15 * depth) return 'rare';
  return roll < 0.3 + 0.25 * depth ? 'uncommon' : 'common';
}

/** Deals the three types in shuffled rounds, so that a small map has all of them too. */
export function guardDealer(random: Random): () => GuardType {
  let hand: GuardType[] = [];
  return () => {
    if (hand.length === 0) hand = random.shuffle(['close', 'ranged', 'area']);
    return hand.pop()!;
  };
}
