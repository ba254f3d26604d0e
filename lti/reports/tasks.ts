// How a class did on each question. The database folds equal answers, so few rows come back.
import type { Task, TaskType } from '@playleaf/core/task';
import { learnedDifficulty } from '@playleaf/referee/attempt/ability';
import { typeOf } from '@playleaf/referee/attempt/play';
import type { GivenAnswer, TaskLine } from '@playleaf/studio/reports/contract';
import { sql } from 'kysely';
import { classEvidence } from '../attempts/difficulty.ts';
import { attemptIn } from '../attempts/sittings.ts';
import type { Database } from '../database/tables.ts';
import type { Services } from '../services.ts';
import { groupBy } from './group-by.ts';
import { partsOf, type Subject } from './subject.ts';
import { suspectAmong, type Camp } from './suspect-key.ts';
import { inPlainWords } from './words.ts';

const WRONG_ANSWERS_SHOWN = 5;

interface Place {
  child: string | null;
  taskId: string;
}

interface Fold extends Place, Omit<Camp, 'text'> {
  revisionId: string;
  /** Only for a question that was not answered rightly. */
  given: string | null;
  seconds: number | null;
  timed: number;
  sampleAttempt: string;
}

const keyOf = ({ child, taskId }: Place): string => `${child ?? ''}/${taskId}`;

function firstAnswers(db: Database, linkId: string): Promise<Fold[]> {
  // Programs and melodies answer tasks that differ for each learner, so they cannot be compared.
  const given = sql<string | null>`case when credit < 1 and "taskId" like 'q-%' then response end`;
  return db
    .selectFrom('answers')
    .innerJoin('attempts', 'attempts.id', 'answers.attemptId')
    .select(({ fn }) => [
      'child',
      'taskId',
      'revisionId',
      'credit',
      given.as('given'),
      fn.countAll<number>().as('count'),
      fn.count<number>('learnerId').distinct().as('learners'),
      fn.sum<number | null>('seconds').as('seconds'),
      fn.count<number>('seconds').as('timed'),
      sql<number>`sum(grade * slots - credit)`.as('otherPoints'),
      sql<number>`sum(answered - 1)`.as('otherAnswers'),
      fn.min('attemptId').as('sampleAttempt'),
    ])
    .where('linkId', '=', linkId)
    .where('answers.number', '=', 1)
    .groupBy(['taskId', 'child', 'revisionId', 'credit', 'given'])
    .execute();
}

async function triesNeeded(db: Database, linkId: string): Promise<Map<string, number>> {
  const solved = db
    .selectFrom('answers')
    .select(({ fn }) => ['attemptId', 'taskId', fn.min('number').as('tries')])
    .where('linkId', '=', linkId)
    .where('credit', '=', 1)
    .groupBy(['taskId', 'attemptId', 'slot']);
  const rows = await db
    .selectFrom(solved.as('solved'))
    .innerJoin('attempts', 'attempts.id', 'solved.attemptId')
    .select(({ fn }) => ['child', 'taskId', fn.avg<number>('tries').as('mean')])
    .groupBy(['taskId', 'child'])
    .execute();
  return new Map(rows.map((row) => [keyOf(row), row.mean]));
}

interface Version {
  task: Task;
  type: TaskType;
  skill: string | null;
  isInBank: boolean;
}

/** A task that a game made is kept only in the attempts that it was dealt to. */
async function versionFor(services: Services, fold: Fold): Promise<Version | undefined> {
  const { bank, game, child } = (await partsOf(services, fold.revisionId)).get(fold.child)!;
  let task = bank.get(fold.taskId);
  if (!task) {
    const row = await services.db
      .selectFrom('attempts')
      .select('state')
      .where('id', '=', fold.sampleAttempt)
      .executeTakeFirst();
    task = row && attemptIn(row).slots.find((slot) => slot.task?.id === fold.taskId)?.task;
  }
  if (!task) return undefined;
  const skill = child?.skill ?? task.skill ?? null;
  return { task, type: typeOf(game, task), skill, isInBank: bank.has(task.id) };
}

/** Stored responses are places in one revision's lists, so they are compared by their words. */
function campsOf(folds: Fold[], versions: Map<string, Version>): Camp[] {
  const camps = new Map<string, Camp>();
  for (const fold of folds.toSorted((a, b) => b.count - a.count)) {
    const { task, type } = versions.get(fold.revisionId)!;
    const words =
      fold.given === null ? [] : type.responseInWords(task.spec, JSON.parse(fold.given));
    const text = inPlainWords(words);
    const isTyped = fold.given?.startsWith('"');
    const key = `${fold.credit} ${isTyped ? text.toLowerCase() : text}`;
    const camp = camps.get(key);
    if (!camp) camps.set(key, { ...fold, text });
    else {
      for (const field of ['count', 'learners', 'otherPoints', 'otherAnswers'] as const)
        camp[field] += fold[field];
    }
  }
  return [...camps.values()].sort((a, b) => b.count - a.count || a.text.localeCompare(b.text));
}

const asGiven = ({ text, count }: Camp): GivenAnswer => ({ text, count });

/** A line for each task that has been answered, the least often right first. */
export async function taskLines(services: Services, subject: Subject): Promise<TaskLine[]> {
  const { linkId, revisionId } = subject;
  const folds = await firstAnswers(services.db, linkId);
  const tries = await triesNeeded(services.db, linkId);
  const evidence = await classEvidence(services, linkId);
  const lines: TaskLine[] = [];
  for (const [key, all] of groupBy(folds, keyOf)) {
    const versions = new Map<string, Version>();
    for (const fold of all) {
      const version = versions.get(fold.revisionId) ?? (await versionFor(services, fold));
      if (version) versions.set(fold.revisionId, version);
    }
    // A learner can be erased between two queries.
    const own = all.filter((fold) => versions.has(fold.revisionId));
    if (own.length === 0) continue;
    const { task, type, skill, isInBank } =
      versions.get(revisionId) ?? versions.get(own[0]!.revisionId)!;
    const total = (value: (fold: Fold) => number): number =>
      own.reduce((sum, fold) => sum + value(fold), 0);
    const camps = campsOf(own, versions);
    const suspect = suspectAmong(camps);
    const timed = total((fold) => fold.timed);
    lines.push({
      key,
      taskId: task.id,
      prompt: inPlainWords([type.prompt(task.spec)]),
      solution: task.type === 'question' ? inPlainWords(type.solution(task.spec)) : '',
      skill,
      answers: total(({ count }) => count),
      right: total(({ count, credit }) => (credit === 1 ? count : 0)),
      wrongAnswers: camps
        .filter(({ text }) => text !== '')
        .slice(0, WRONG_ANSWERS_SHOWN)
        .map(asGiven),
      meanSeconds: timed > 0 ? total(({ seconds }) => seconds ?? 0) / timed : null,
      meanTries: tries.get(key) ?? null,
      rated: task.difficulty,
      learned: learnedDifficulty(task.difficulty, evidence.get(task.id)),
      suspect: suspect ? asGiven(suspect) : null,
      isCorrectable: isInBank && task.type === 'question',
    });
  }
  return lines.sort(
    (a, b) => a.right / a.answers - b.right / b.answers || a.key.localeCompare(b.key),
  );
}
