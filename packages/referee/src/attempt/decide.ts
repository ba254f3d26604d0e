// The attempt logic that the local and the server referee share.
import type { Ending } from '@playleaf/core/game';
import { ProblemError } from '@playleaf/core/problem';
import type { Stamp } from '@playleaf/xapi/scope';
import type { Statement } from '@playleaf/xapi/statement';
import { happened, initialized } from '@playleaf/xapi/statements';
import { say } from '../problems/say.ts';
import type { Operation, Reply, Request } from '../protocol.ts';
import { answer, earlierVerdict, type Answer } from './answer.ts';
import { begin } from './begin.ts';
import { answerStatement, endStatements, scopeOf } from './chronicle.ts';
import { deal } from './deal.ts';
import { childProgress, noteChild, tally } from './grade.ts';
import { setupOf, slotAt, taskIn, type Play } from './play.ts';
import { notStarted, targetOf, type Sitting, type Target } from './sitting.ts';
import { barrierFor, standingOf } from './standing.ts';
import { progressOf, type End } from './state.ts';
import { isClosed, mayReveal } from './terms.ts';

/** The other operations only read or write a store. */
export type AttemptRequest = Request<
  Exclude<Operation, 'readProfile' | 'writeProfile' | 'leaderboard'>
>;

/** A reply, and what must be stored before it is sent. */
export interface Decision extends Pick<Reply, 'value' | 'slots'> {
  /** The attempt that the request addressed, where there is one. */
  play?: Play;
  /** The attempts to store, a course before its game. */
  changed: Play[];
  /** Whether `play` began with this request. */
  began?: boolean;
  answer?: Answer;
  statements: Statement[];
}

type Effects = Pick<Decision, 'changed' | 'statements'>;
const nothing = (): Effects => ({ changed: [], statements: [] });

function stampOf(sitting: Sitting): Stamp {
  return { id: sitting.newId(), timestamp: sitting.now };
}

/** Finishes an attempt as it stands. */
export function conclude(sitting: Sitting, play: Play, end: End): Effects {
  play.attempt.end = end;
  const statements = endStatements(play, sitting.player, () => stampOf(sitting));
  const { within } = play;
  if (!within || within.course.attempt.end) return { changed: [play], statements };
  play.attempt.countsInCourse = true;
  noteChild(within.course.attempt, within.child.key, tally(play).grade);
  return { changed: [within.course, play], statements };
}

function isOver(sitting: Sitting, { within }: Play): boolean {
  return isClosed(sitting.terms, sitting.now) || within?.course.attempt.end !== undefined;
}

async function open(sitting: Sitting, target: Target): Promise<Decision> {
  const { play } = target;
  const isCutOff = play && !play.attempt.end && isOver(sitting, play);
  const end = { at: sitting.now, outcome: 'left', abandoned: true } as const;
  const effects = isCutOff ? conclude(sitting, play, end) : nothing();
  return { ...effects, play, value: await standingOf(sitting, target) };
}

async function start(sitting: Sitting, target: Target): Promise<Decision> {
  const { activity, within, play: previous } = target;
  if (previous && !previous.attempt.end) {
    if (isOver(sitting, previous)) return open(sitting, target);
    const resumed = { verb: 'resumed', type: 'serious-game' } as const;
    const statements = [happened(scopeOf(previous, sitting.player), stampOf(sitting), resumed)];
    return { changed: [], statements, play: previous, value: await standingOf(sitting, target) };
  }
  const barred = barrierFor(sitting, target);
  if (barred) throw new ProblemError(`attempt/${barred}`, say(barred));
  if (within && !childProgress(within.course)?.[within.child.key]?.open) {
    throw new ProblemError('attempt/locked', say('locked'));
  }
  const game = await sitting.loadGame(activity.game);
  const beginning = { ...sitting, id: sitting.newId(), seed: sitting.newId().slice(0, 8) };
  const play = { ...begin({ activity, game }, beginning, previous?.attempt), within };
  if (within) noteChild(within.course.attempt, within.child.key);
  return {
    play,
    began: true,
    changed: within ? [within.course, play] : [play],
    statements: [initialized(scopeOf(play, sitting.player), stampOf(sitting), play.attempt.seed)],
    value: await standingOf(sitting, { ...target, play }),
  };
}

function finish(sitting: Sitting, play: Play, ending: Ending): Effects {
  if (play.attempt.end) return nothing();
  const judged = play.game.judge?.(setupOf(play), ending, progressOf(play.attempt));
  const outcome = isOver(sitting, play) ? 'left' : (judged ?? ending.outcome);
  return conclude(sitting, play, { at: sitting.now, outcome, score: ending.score });
}

function requireUnderWay(sitting: Sitting, play: Play): void {
  if (play.attempt.end) {
    const message = say('finished');
    throw new ProblemError('attempt/finished', message);
  }
  if (isOver(sitting, play)) throw new ProblemError('attempt/closed', say('closed'));
}

function decideDeal(sitting: Sitting, play: Play, slot: number): Decision {
  const isNew = !taskIn(play, slotAt(play, slot));
  if (isNew) requireUnderWay(sitting, play);
  const value = deal(play, slot, sitting.learned);
  return { value, slots: progressOf(play.attempt), changed: isNew ? [play] : [], statements: [] };
}

function decideAnswer(sitting: Sitting, play: Play, request: Request<'answer'>): Decision {
  const reveal = mayReveal(play, sitting.terms, sitting.now);
  const earlier = earlierVerdict(play, request, reveal);
  if (earlier) return { ...nothing(), value: earlier, slots: progressOf(play.attempt) };
  requireUnderWay(sitting, play);
  const given = answer(play, request, { reveal, learned: sitting.learned });
  return {
    value: given.verdict,
    slots: progressOf(play.attempt),
    changed: [play],
    answer: given.answer,
    statements: [answerStatement(play, sitting.player, stampOf(sitting), given.answer)],
  };
}

function decideReport(sitting: Sitting, play: Play, request: Request<'report'>): Decision {
  // Nothing follows `terminated`.
  const happenings = play.attempt.end ? [] : request.happenings;
  const scope = scopeOf(play, sitting.player);
  const statements = happenings.map((happening) =>
    happened(scope, { id: happening.uuid, timestamp: sitting.now }, happening),
  );
  return { value: null, changed: [], statements };
}

function decideConsult(sitting: Sitting, play: Play, query: unknown): Decision {
  requireUnderWay(sitting, play);
  if (!play.game.consult) {
    throw new ProblemError('attempt/no-consult', say('noConsult'));
  }
  return { ...nothing(), value: play.game.consult(setupOf(play), query, progressOf(play.attempt)) };
}

/** Throws a ProblemError for a request that is refused; nothing may then be stored. */
export async function decide(sitting: Sitting, request: AttemptRequest): Promise<Decision> {
  const target = await targetOf(sitting, request.child);
  if (request.op === 'open') return open(sitting, target);
  if (request.op === 'start') return start(sitting, target);
  const { play } = target;
  if (!play) throw notStarted();
  if (request.attempt !== undefined && request.attempt !== play.attempt.id) {
    const message = say('stale');
    throw new ProblemError('attempt/stale', message, { place: 'attempt' });
  }
  switch (request.op) {
    case 'deal':
      return { ...decideDeal(sitting, play, request.slot), play };
    case 'answer':
      return { ...decideAnswer(sitting, play, request), play };
    case 'report':
      return { ...decideReport(sitting, play, request), play };
    case 'consult':
      return { ...decideConsult(sitting, play, request.query), play };
    case 'save':
      return { ...nothing(), play, value: null };
    case 'finish': {
      const effects = finish(sitting, play, request.ending);
      return { ...effects, play, value: await standingOf(sitting, target) };
    }
  }
}
