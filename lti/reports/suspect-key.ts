// Tells a wrong key from a hard question.

/** Fewer learners than this can agree by chance. */
const FEWEST_LEARNERS = 3;

/** The first answers to one question that say the same thing. */
export interface Camp {
  text: string;
  credit: number;
  count: number;
  learners: number;
  /** The credit earned on, and the number of, the other questions of the same attempts. */
  otherPoints: number;
  otherAnswers: number;
}

const sum = (camps: Camp[], field: Exclude<keyof Camp, 'text'>): number =>
  camps.reduce((total, camp) => total + camp[field], 0);

/** NaN where they answered nothing else. */
const strength = (camps: Camp[]): number => sum(camps, 'otherPoints') / sum(camps, 'otherAnswers');

/**
 * An answer that earns nothing although half gave it, twice as many as gave the key's, and
 * they do no worse elsewhere. A hard question differs: its key is chosen by the stronger learners.
 */
export function suspectAmong(camps: Camp[]): Camp | undefined {
  const right = camps.filter(({ credit }) => credit === 1);
  const [rival] = camps
    .filter(({ credit, text }) => credit === 0 && text !== '')
    .sort((a, b) => b.count - a.count);
  if (!rival || rival.learners < FEWEST_LEARNERS) return undefined;
  const isPopular =
    rival.count >= 2 * sum(right, 'count') && 2 * rival.count >= sum(camps, 'count');
  return isPopular && !(strength([rival]) < strength(right)) ? rival : undefined;
}
