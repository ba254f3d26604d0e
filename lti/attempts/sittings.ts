// From rows to what the attempt logic decides on.
import { randomUUID } from 'node:crypto';
import type { Game } from '@playleaf/core/game';
import type { Sitting } from '@playleaf/referee/attempt/sitting';
import type { Attempt } from '@playleaf/referee/attempt/state';
import { PRACTICE, type Terms } from '@playleaf/referee/attempt/terms';
import { say } from '@playleaf/referee/refusals/say';
import { readRevision } from '../activities/revisions.ts';
import { isGraded } from '../activities/side-links.ts';
import { Refusal } from '../http/refusal.ts';
import { newToken } from '../keys/tokens.ts';
import { playerAt } from '../records/identity.ts';
import type { Services } from '../services.ts';
import type { Desk, KeptAttempt } from './desk.ts';
import { sendsGrade } from './seat.ts';

const isoTime = (time: number | null): string | undefined =>
  time === null ? undefined : new Date(time).toISOString();

export function requireGame({ games }: Services, kind: string): Game {
  const game = games.get(kind);
  if (game) return game;
  const message = say('gameMissing', { kind });
  throw new Refusal(409, 'attempt/unknown-game', message);
}

export const attemptIn = ({ state }: Pick<KeptAttempt, 'state'>): Attempt =>
  JSON.parse(state) as Attempt;

async function termsAt({ services, seat, standing }: Desk): Promise<Terms> {
  const { link } = seat;
  if (seat.isPreview || link.kind === 'practice') return PRACTICE;
  const hasLineItem = link.lineItemUrl !== null;
  // A launch with no user is a new learner each time, who must not reach the key by using up attempts.
  const limit = seat.subject === null ? null : link.attemptLimit;
  return {
    // A link with no grade must not show the key that another link is graded by.
    graded: hasLineItem || (await isGraded(services.db, link.activityId)),
    counts: sendsGrade(seat) ? link.counts : undefined,
    maxAttempts: limit === null ? undefined : limit + standing.extraAttempts,
    opensAt: isoTime(link.opensAt),
    closesAt: isoTime(link.closesAt),
  };
}

async function latestChild(desk: Desk, course: Attempt, key: string): Promise<Attempt | undefined> {
  const row = await desk.services.db
    .selectFrom('attempts')
    .select('state')
    .where('standingId', '=', desk.standing.id)
    .where('parentId', '=', course.id)
    .where('child', '=', key)
    .orderBy('number', 'desc')
    .limit(1)
    .executeTakeFirst();
  return row && attemptIn(row);
}

/** The sitting around the attempt in `kept`, and around its game `child` if one is named. */
export async function sittingAt(
  desk: Desk,
  kept: KeptAttempt | undefined,
  child?: string,
): Promise<Sitting> {
  const { services, seat } = desk;
  const latest = kept && {
    attempt: attemptIn(kept),
    activity: await readRevision(services.db, kept.revisionId),
  };
  const hasChild = latest && child !== undefined;
  return {
    activity: await readRevision(services.db, seat.link.revisionId),
    latest,
    latestChild: hasChild ? await latestChild(desk, latest.attempt, child) : undefined,
    terms: await termsAt(desk),
    player: await playerAt(services, seat),
    now: new Date(desk.now).toISOString(),
    loadGame: (kind) => requireGame(services, kind),
    newId: randomUUID,
    secretFor: newToken,
  };
}
