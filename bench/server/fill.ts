// A made-up history of play, written by the database itself, as playing it would take an hour.
import { answered } from '@playleaf/xapi/statements';
import { verb } from '@playleaf/xapi/vocabulary';
import { sql } from 'kysely';
import { objectKey } from '../../lti/records/identity.ts';
import type { Services } from '../../lti/services.ts';

export const ORIGIN = 'https://games.example.edu';
export const FIRST_STORED = Date.parse('2026-01-01T00:00:00Z');
/** The store grows as a real one does: by more learners, activities and courses, each of the same size. */
const STATEMENTS_IN = { attempt: 25, learner: 200, activity: 1000, course: 5000 };

export const attemptId = (n: number): string => `00000000-0000-4000-8000-${1e11 + n}`;
export const OLD_QUESTION = `${ORIGIN}/activities/activity-1/questions/q`;

const BODY = JSON.stringify(
  answered(
    {
      actor: { objectType: 'Agent', account: { homePage: ORIGIN, name: 'LEARNER' } },
      activityIri: `${ORIGIN}/activities/ACTIVITY`,
      attempt: attemptId(0),
      game: 'maze',
      language: 'en',
    },
    { id: attemptId(0), timestamp: new Date(FIRST_STORED).toISOString() },
    {
      taskId: 'q',
      interaction: {
        name: 'What is 2 + 2?',
        description: 'What is 2 + 2?',
        interactionType: 'numeric',
      },
      response: '4',
      credit: 1,
      number: 1,
      counted: true,
      difficulty: 3,
    },
  ),
);

/** Adds the statements numbered `from` up to `to`, on the link `linkId` of `platformId`. */
export async function fill(
  { db }: Services,
  { platformId, linkId }: { platformId: string; linkId: string },
  from: number,
  to: number,
): Promise<void> {
  const each = (step: number): ReturnType<typeof sql> =>
    sql.raw(
      `with recursive numbers(n) as (select ${from} union all select n + ${step} from numbers where n + ${step} < ${to})`,
    );
  const named = (kind: keyof typeof STATEMENTS_IN): ReturnType<typeof sql> =>
    sql.raw(`('${kind}-' || (n / ${STATEMENTS_IN[kind]}))`);
  const attempt = sql.raw(
    `('00000000-0000-4000-8000-' || (100000000000 + n / ${STATEMENTS_IN.attempt}))`,
  );
  const [learner, activity] = [named('learner'), named('activity')];
  const queries = [
    sql`insert into learners (id, "platformId", "createdAt") ${each(STATEMENTS_IN.learner)}
      select ${learner}, ${platformId}, 0 from numbers`,
    sql`insert into standings (id, "linkId", "learnerId", "isPreview", "extraAttempts") ${each(STATEMENTS_IN.learner)}
      select ${learner}, ${linkId}, ${learner}, 0, 0 from numbers`,
    sql`insert into attempts (id, "standingId", "revisionId", number, "isCourse", slots, answered, grade, counts, "startedAt", "activeAt", "endedAt", state)
      ${each(STATEMENTS_IN.attempt)} select ${attempt}, ${learner}, '', n, 0, 0, 0, 0, 1, 0, 0, 0, '{}' from numbers`,
    sql`insert into statements (id, "storedAt", "platformId", "courseId", "activityId", "learnerId", "attemptId", verb, "objectId", "isVoiding", "isVoided", body)
      ${each(1)} select '00000000-0000-4000-9000-' || (100000000000 + n), ${sql.lit(FIRST_STORED)} + n * 1000, ${platformId},
        ${named('course')}, ${activity}, ${learner}, ${attempt},
        case when n % 25 = 0 then ${verb('passed').id} else ${verb('answered').id} end,
        case when n / 1000 = 1 then ${objectKey(OLD_QUESTION)} else ${activity} end, 0, 0,
        replace(replace(${BODY}, 'LEARNER', ${learner}), 'ACTIVITY', ${activity}) from numbers`,
  ];
  for (const query of queries) await query.execute(db);
}
