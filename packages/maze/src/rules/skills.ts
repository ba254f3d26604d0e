import type { MazeState, Skill } from './state.ts';

/** The price of each level. A right answer earns about 12 coins, so the first skill takes two. */
const PRICES: Record<Skill, readonly number[]> = {
  light: [15, 30],
  speed: [15, 30],
  heart: [20, 30, 40],
  compass: [25],
};

/** Hearts are not offered where losing is off. */
export function skillsOnOffer(state: MazeState): Skill[] {
  return (Object.keys(PRICES) as Skill[]).filter(
    (skill) => skill !== 'heart' || state.maxHearts > 0,
  );
}

/** Undefined once the skill is at its highest. */
export function priceOf(state: MazeState, skill: Skill): number | undefined {
  return PRICES[skill][state.skills[skill]];
}

export function affordable(state: MazeState): Skill[] {
  return skillsOnOffer(state).filter((skill) => (priceOf(state, skill) ?? Infinity) <= state.coins);
}
