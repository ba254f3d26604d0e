import type { Activity, Child, Game } from '@playleaf/core/game';
import { ProblemError } from '@playleaf/core/problem';
import type { Player } from '@playleaf/xapi/scope';
import { say } from '../problems/say.ts';
import type { Learned } from './deal.ts';
import { childrenOf } from './grade.ts';
import type { Play } from './play.ts';
import type { Attempt } from './state.ts';
import type { Terms } from './terms.ts';

/** Everything that one request is decided from. The attempts in it are changed in place. */
export interface Sitting {
  /** What a new attempt would play. */
  activity: Activity;
  /** The learner's latest attempt, with the revision that it began on. */
  latest?: { attempt: Attempt; activity: Activity };
  /** Within it, the latest play of the game that the request names as `child`. */
  latestChild?: Attempt;
  terms: Terms;
  player: Player;
  learned?: Learned;
  now: string;
  loadGame(kind: string): Game | Promise<Game>;
  newId(): string;
  secretFor(seed: string): string;
}

/** The game that a request addresses: the activity itself, or one inside a course. */
export interface Target {
  /** What a new attempt would play. */
  activity: Activity;
  play?: Play;
  within?: Play['within'];
}

export function childOf(course: Play, key: string): Child {
  const child = childrenOf(course)?.find((candidate) => candidate.key === key);
  if (child) return child;
  const message = say('noChild');
  throw new ProblemError('attempt/no-child', message, { place: 'child' });
}

export function notStarted(): ProblemError {
  return new ProblemError('attempt/not-started', say('notStarted'));
}

export async function targetOf(sitting: Sitting, key: string | undefined): Promise<Target> {
  const { latest, latestChild: attempt } = sitting;
  const outer = latest && { ...latest, game: await sitting.loadGame(latest.activity.game) };
  if (key === undefined) return { activity: sitting.activity, play: outer };
  if (!outer) throw notStarted();
  const within = { course: outer, child: childOf(outer, key) };
  const { activity } = within.child;
  const play = attempt && {
    activity,
    attempt,
    within,
    game: await sitting.loadGame(activity.game),
  };
  return { activity, within, play };
}
