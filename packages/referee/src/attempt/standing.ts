import { withoutSecrets } from '@playleaf/core/settings';
import type { Standing } from '../protocol.ts';
import type { Sitting, Target } from './sitting.ts';
import { barrier, isClosed, mayReveal } from './terms.ts';
import { viewOf } from './view.ts';

/** Why the target cannot be played now. An attempt under way is never barred. */
export function barrierFor(sitting: Sitting, { play, within }: Target): Standing['barred'] {
  const { terms, now } = sitting;
  if (within) return within.course.attempt.end || isClosed(terms, now) ? 'closed' : undefined;
  if (play && !play.attempt.end) return undefined;
  return barrier(terms, play?.attempt.number ?? 0, now);
}

/** The standing as practice. A server adds what became of the grade, and each store the save. */
export async function standingOf(sitting: Sitting, target: Target): Promise<Standing> {
  const { terms, now } = sitting;
  const { play, within } = target;
  const activity = play?.activity ?? target.activity;
  const game = play?.game ?? (await sitting.loadGame(activity.game));
  const limit = within ? undefined : terms.maxAttempts;
  return {
    game: activity.game,
    settings: withoutSecrets(game.schema, activity.settings),
    attempt: play && viewOf(play, mayReveal(play, terms, now)),
    delivery: 'practice',
    attemptsLeft: limit === undefined ? limit : Math.max(0, limit - (play?.attempt.number ?? 0)),
    counts: terms.counts,
    barred: barrierFor(sitting, target),
    opensAt: terms.opensAt,
    closesAt: terms.closesAt,
  };
}
