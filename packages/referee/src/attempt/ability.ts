// An Elo-style estimate of the learner, on the same scale of 1 to 5 as a task's difficulty.

/** A little under the middle, so that play opens with a question that most can answer. */
export const FIRST_ABILITY = 2.4;

/** One step of difficulty multiplies the odds of a right answer by this. */
const ODDS_PER_STEP = 3;

export function expectedCredit(ability: number, difficulty: number): number {
  return 1 / (1 + ODDS_PER_STEP ** (difficulty - ability));
}

/** Early answers move the estimate far, and later ones settle it. */
export function nextAbility(
  ability: number,
  answer: { difficulty: number; credit: number; answeredBefore: number },
): number {
  const stride = Math.max(0.5, 1.4 - 0.15 * answer.answeredBefore);
  const moved = ability + stride * (answer.credit - expectedCredit(ability, answer.difficulty));
  // Rounding keeps engines, whose powers differ in the last digit, dealing alike.
  return Math.round(Math.min(5.5, Math.max(0.5, moved)) * 1000) / 1000;
}

/** How many answers it takes for a class to weigh as much as the teacher's own rating. */
const RATING_WEIGHT = 8;

/** A class's first answers to one task. */
export interface Evidence {
  answers: number;
  meanCredit: number;
  /** The mean estimate of those who answered, just before they did. */
  meanAbility: number;
}

/** The difficulty that explains a class's first answers, drawn towards the teacher's rating. */
export function learnedDifficulty(rated: number, evidence: Evidence | undefined): number {
  if (!evidence) return rated;
  const { answers, meanCredit, meanAbility } = evidence;
  const share = (meanCredit * answers + 0.5) / (answers + 1);
  const observed = meanAbility + Math.log((1 - share) / share) / Math.log(ODDS_PER_STEP);
  const blend = (observed * answers + rated * RATING_WEIGHT) / (answers + RATING_WEIGHT);
  return Math.round(Math.min(5, Math.max(1, blend)) * 100) / 100;
}
