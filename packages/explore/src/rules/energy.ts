import type { State } from './state.ts';

export const TRY_COST = 30;

export const ENERGY = {
  disk: 4,
  guard: 3,
  dodge: 2,
  chest: { common: 5, uncommon: 10, rare: 20 },
  /** Lost when the hero runs out of hearts. */
  rescue: 10,
};

const SCORE_FOR_ENERGY = 10;

/** Adds to a state that is being changed, and returns the amount. */
export function earn(state: State, energy: number): number {
  state.energy += energy;
  state.score += energy * SCORE_FOR_ENERGY;
  return energy;
}

export function triesLeft({ energy }: State): number {
  return Math.floor(energy / TRY_COST);
}

export function buyTry(state: State): State {
  if (triesLeft(state) === 0) throw new RangeError('There is not enough energy for a try.');
  return { ...state, energy: state.energy - TRY_COST };
}
