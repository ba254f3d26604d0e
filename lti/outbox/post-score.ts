// One post to an LMS's score service (LTI Assignment and Grade Services), and what its reply means.
import { ProblemError } from '@playleaf/core/problem';
import type { Platform } from '../database/tables.ts';
import { ownWords, type OutgoingReply } from '../http/outgoing.ts';
import { SCOPES, TokenRefusal } from '../platforms/access-tokens.ts';
import type { Services } from '../services.ts';
import type { Failure } from './debt.ts';

const SCORE_TYPE = 'application/vnd.ims.lis.v1.score+json';
const CANVAS_SUBMISSION = 'https://canvas.instructure.com/lti/submission';
const MAXIMUM = 100;

export interface Score {
  lineItemUrl: string;
  subject: string;
  grade: number;
  timestamp: number;
  /** In Canvas a new submission uses up one of the learner's attempts. */
  isNewSubmission: boolean;
}

export interface ScoreFailure extends Failure {
  /** The platform may have taken the score all the same. */
  isUncertain?: boolean;
  /** The platform's other scores would fare no better just now. */
  isPlatformWide?: boolean;
}

/** Moodle's line item URLs have a query, and `/scores` goes before it. */
export function scoresUrl(lineItemUrl: string): string {
  return lineItemUrl.replace(/\/*(?=[?#]|$)/, '/scores');
}

function failureOf(reply: OutgoingReply): ScoreFailure {
  const { status, text } = reply;
  const isThrottled = status === 429 || (status === 403 && /rate limit/i.test(text));
  // Moodle says 409, and Canvas 400, to a timestamp that is not later than the last they saw.
  const isEarly = status === 409 || (status === 400 && /timestamp/i.test(text));
  const isPassing = isThrottled || isEarly || status === 408 || status >= 500;
  return {
    isPermanent: !isPassing,
    error: `The LMS did not take the score (${ownWords(reply)}).`,
    retryAfter: reply.headers.get('retry-after'),
    isUncertain: status >= 500 && status !== 503,
    isPlatformWide: isThrottled || status === 503,
  };
}

function failureFrom(error: ProblemError): ScoreFailure {
  // Once an admin has mended the registration, the scores go out by themselves.
  const isTokenRefusal = error instanceof TokenRefusal;
  const isUnreachable = error.code === 'outgoing/unreachable';
  return {
    isPermanent: !isTokenRefusal && !isUnreachable,
    error: error.message,
    retryAfter: isTokenRefusal ? error.reply.headers.get('retry-after') : undefined,
    isUncertain: isUnreachable,
    isPlatformWide: isTokenRefusal || isUnreachable,
  };
}

/** Resolves to undefined once the platform has the score. */
export async function postScore(
  services: Services,
  platform: Platform,
  score: Score,
): Promise<ScoreFailure | undefined> {
  // Anything less than a FullyGraded score with a `scoreGiven` erases the learner's grade.
  const body = JSON.stringify({
    userId: score.subject,
    scoreGiven: Number((score.grade * MAXIMUM).toFixed(4)),
    scoreMaximum: MAXIMUM,
    activityProgress: 'Completed',
    gradingProgress: 'FullyGraded',
    timestamp: new Date(score.timestamp).toISOString(),
    [CANVAS_SUBMISSION]: { new_submission: score.isNewSubmission },
  });
  try {
    const reply = await services.accessTokens.fetch(
      platform,
      SCOPES.score,
      scoresUrl(score.lineItemUrl),
      {
        method: 'POST',
        headers: { 'content-type': SCORE_TYPE },
        body,
      },
    );
    if (reply.ok) return undefined;
    // Canvas has no attempt left to use up, but will still take the grade.
    const isUsedUp = reply.status === 422 && score.isNewSubmission && /attempts/i.test(reply.text);
    if (isUsedUp) return await postScore(services, platform, { ...score, isNewSubmission: false });
    return failureOf(reply);
  } catch (error) {
    if (error instanceof ProblemError) return failureFrom(error);
    throw error;
  }
}
