// Assignment and Grade Services, with each platform's own rules.
import type { FastifyInstance } from 'fastify';
import * as v from 'valibot';
import type { Access } from './access.ts';
import { SCORE_SCOPE } from './messages.ts';
import { Rejection, type Course, type Grade, type Link, type School } from './school.ts';

const SCORE_TYPE = 'application/vnd.ims.lis.v1.score+json';
const SUBMISSION = 'https://canvas.instructure.com/lti/submission';

const Score = v.object({
  userId: v.string(),
  timestamp: v.pipe(v.string(), v.isoTimestamp(), v.transform(Date.parse)),
  scoreGiven: v.optional(v.pipe(v.number(), v.minValue(0))),
  scoreMaximum: v.optional(v.pipe(v.number(), v.gtValue(0))),
  activityProgress: v.picklist(['Initialized', 'Started', 'InProgress', 'Submitted', 'Completed']),
  gradingProgress: v.picklist(['FullyGraded', 'Pending', 'PendingManual', 'Failed', 'NotReady']),
  [SUBMISSION]: v.optional(v.object({ new_submission: v.optional(v.boolean(), true) }), {}),
});
type Score = v.InferOutput<typeof Score>;

interface Post {
  score: Score;
  course: Course;
  link: Link;
  before?: Grade;
  isLearner: boolean;
  /** On the line item's scale. */
  points: number | null;
}

function asMoodle({ score, before, isLearner, points }: Post): Grade {
  const seconds = (time: number): number => Math.floor(time / 1000);
  if (!isLearner) throw new Rejection(400, { reason: 'Incorrect score received' });
  if (before && seconds(score.timestamp) <= seconds(before.timestamp)) {
    throw new Rejection(409, { reason: 'Refusing score with an earlier timestamp' });
  }
  const kept = score.gradingProgress === 'FullyGraded' ? points : null;
  return { points: kept, timestamp: score.timestamp, submissions: 1 };
}

function asCanvas({ score, course, link, before, isLearner, points }: Post): Grade {
  const refuse = (status: number, message: string): never => {
    throw new Rejection(status, { errors: { message } });
  };
  if (course.concluded)
    refuse(422, 'This course has concluded. AGS requests will no longer be accepted.');
  if (!isLearner) refuse(422, 'User not found in course or is not a student');
  if (before && score.timestamp < before.timestamp)
    refuse(400, 'Provided timestamp is before last updated');
  const submissions = (before?.submissions ?? 0) + Number(score[SUBMISSION].new_submission);
  if (submissions > (link.submissionsAllowed ?? Infinity)) {
    refuse(422, 'The maximum number of allowed attempts has been reached for this submission');
  }
  return { points, timestamp: score.timestamp, submissions };
}

export function scoreRoutes(app: FastifyInstance, school: School, access: Access): void {
  const isMoodle = school.manner === 'moodle';
  app.addContentTypeParser(
    SCORE_TYPE,
    { parseAs: 'string' },
    app.getDefaultJsonParser('error', 'error'),
  );

  type Route = { Params: { id: string }; Querystring: { type_id?: string } };
  app.post<Route>('/line-items/:id/scores', (request, reply) => {
    access.require(request, SCORE_SCOPE);
    const link = school.link(request.params.id);
    if (!link.maxPoints) throw new Rejection(isMoodle ? 404 : 412, { reason: 'No such line item' });
    const isWellSent =
      request.query.type_id === '1' && request.headers['content-type']?.startsWith(SCORE_TYPE);
    const read = v.safeParse(Score, request.body);
    if (!read.success || (isMoodle && !isWellSent))
      throw new Rejection(400, { reason: 'Incorrect score received' });
    const score = read.output;
    const { scoreGiven, scoreMaximum, userId } = score;
    if (scoreGiven !== undefined && !scoreMaximum)
      throw new Rejection(400, { reason: 'No scoreMaximum' });
    const course = school.course(link.courseId);
    const post = {
      score,
      course,
      link,
      before: link.grades.get(userId),
      isLearner: course.people.some(({ id, role }) => id === userId && role === 'learner'),
      points: scoreGiven === undefined ? null : (scoreGiven / scoreMaximum!) * link.maxPoints,
    };
    link.grades.set(userId, isMoodle ? asMoodle(post) : asCanvas(post));
    return reply.send(
      isMoodle ? undefined : { resultUrl: `${school.url}/line-items/${link.id}/results/${userId}` },
    );
  });
}
