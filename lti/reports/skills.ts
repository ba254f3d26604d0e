// How a class did on each skill of a course, or on each category of a bank.
import type { Child } from '@playleaf/core/game';
import { reaches } from '@playleaf/referee/attempt/grade';
import { settingsOf } from '@playleaf/referee/attempt/play';
import type { SkillLine } from '@playleaf/studio/reports/contract';
import { sql } from 'kysely';
import type { Services } from '../services.ts';
import { groupBy } from './group-by.ts';
import type { AttemptFacts } from './learners.ts';
import { childrenIn, partsOf, type Subject } from './subject.ts';

type Tally = { answers: number; right: number };

function hasPassed(attempts: AttemptFacts[], { key, activity }: Child): boolean {
  const { passMark } = settingsOf(activity);
  return attempts.some(
    ({ child, endedAt, grade }) => child === key && endedAt !== null && reaches(grade, passMark),
  );
}

/** A course's skills come in its order, and categories the weakest first. */
export async function skillLines(
  services: Services,
  { linkId, revisionId }: Subject,
  attemptsOf: Map<string, AttemptFacts[]>,
): Promise<SkillLine[]> {
  const rows = await services.db
    .selectFrom('answers')
    .innerJoin('attempts', 'attempts.id', 'answers.attemptId')
    .select(({ fn }) => [
      'learnerId',
      'child',
      'skill',
      fn.countAll<number>().as('answers'),
      sql<number>`sum(case when credit = 1 then 1 else 0 end)`.as('right'),
    ])
    .where('linkId', '=', linkId)
    .where('answers.number', '=', 1)
    .where('skill', 'is not', null)
    .groupBy(['learnerId', 'child', 'skill'])
    .execute();
  const parts = await partsOf(services, revisionId);
  const { passMark } = settingsOf(parts.get(null)!.activity);
  const games = groupBy(childrenIn(parts), ({ skill }) => skill);
  const skills = new Map([...games.keys()].map((name) => [name, new Map<string, Tally>()]));
  for (const { learnerId, child, skill, answers, right } of rows) {
    const name = parts.get(child)?.child?.skill ?? skill!;
    if (!skills.has(name)) skills.set(name, new Map());
    const tallies = skills.get(name)!;
    const before = tallies.get(learnerId) ?? { answers: 0, right: 0 };
    tallies.set(learnerId, { answers: before.answers + answers, right: before.right + right });
  }
  const share = ({ right, answers }: Tally): number => right / answers;
  const lines = [...skills].map(([name, tallies]): SkillLine => {
    const own = games.get(name);
    const passes = (attempts: AttemptFacts[]): boolean =>
      own!.every((child) => hasPassed(attempts, child));
    return {
      name,
      answers: [...tallies.values()].reduce((total, { answers }) => total + answers, 0),
      right: [...tallies.values()].reduce((total, { right }) => total + right, 0),
      learners: tallies.size,
      struggling: [...tallies]
        .filter(([, tally]) => !reaches(share(tally), passMark))
        .sort(([, a], [, b]) => share(a) - share(b))
        .map(([id]) => id),
      passed: own ? [...attemptsOf.values()].filter(passes).length : null,
    };
  });
  if (games.size > 0) return lines;
  return lines.sort((a, b) => share(a) - share(b) || a.name.localeCompare(b.name));
}
