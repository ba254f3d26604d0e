// Turns what a teacher sent into a checked activity.
import { asIssue } from '@playleaf/core/issues';
import type { Json, JsonObject } from '@playleaf/core/json';
import type { BaseSettings } from '@playleaf/core/game';
import { ProblemError } from '@playleaf/core/problem';
import { readSettings } from '@playleaf/core/settings';
import { placedProblem } from '@playleaf/questions/bank';
import { questionTask } from '@playleaf/questions/question-type';
import { readQuestions } from '@playleaf/questions/read';
import { say } from '@playleaf/referee/refusals/say';
import * as v from 'valibot';
import type { Draft } from '../activities/revisions.ts';
import type { Policy } from '../database/tables.ts';
import type { Games } from '../games.ts';
import { line } from '../http/input.ts';
import { label } from '../launch/claims.ts';
import type { Grading, Questions } from './contract.ts';

const time = v.nullish(
  v.pipe(
    v.string(),
    v.check(
      (text) => /^\d{4}-.+(Z|[+-]\d\d:\d\d)$/.test(text) && !Number.isNaN(Date.parse(text)),
      'must be a time with its zone, such as 2030-05-17T08:00:00Z',
    ),
    v.transform(Date.parse),
  ),
);

export function wholeNumber(max: number): v.GenericSchema<number> {
  const message = `must be a whole number from 1 to ${max}`;
  return v.pipe(
    v.number(message),
    v.integer(message),
    v.minValue(1, message),
    v.maxValue(max, message),
  );
}

export const ActivityInput = v.object({
  version: v.optional(v.literal(1, asIssue(say('newer')))),
  title: v.optional(line(250)),
  game: line(50),
  settings: v.optional(v.record(v.string(), v.unknown()), {}),
  questions: v.optional(v.unknown()),
  bankId: v.optional(line(50)),
  grading: v.optional(
    v.object({
      counts: v.optional(v.picklist(['best', 'last', 'first'])),
      attemptLimit: v.nullish(wholeNumber(1000)),
      opensAt: time,
      closesAt: time,
    }),
    {},
  ),
  revisionId: v.optional(v.string()),
  confirmed: v.optional(v.boolean()),
});

export type CheckedInput = v.InferOutput<typeof ActivityInput>;

export function changePolicy(policy: Policy, changes: Partial<Policy>): Policy {
  const changed = { ...policy, ...changes };
  if ((changed.opensAt ?? -Infinity) < (changed.closesAt ?? Infinity)) return changed;
  const message = say('dates');
  throw new ProblemError('activity/dates', message, { place: 'grading.closesAt' });
}

export function gradingOf({ counts, attemptLimit, opensAt, closesAt }: Policy): Grading {
  const text = (at: number | null): string | null =>
    at === null ? null : new Date(at).toISOString();
  return { counts, attemptLimit, opensAt: text(opensAt), closesAt: text(closesAt) };
}

/** Reading also sanitises, so every question passes through here whatever the browser did to it. */
export async function importQuestions(given: unknown): Promise<Questions> {
  if (given === null || given === '' || (Array.isArray(given) && given.length === 0)) {
    return { questions: [] };
  }
  const { questions, problems } = await readQuestions(given as Json);
  if (questions.length === 0) {
    const [first] = problems;
    throw new ProblemError(first!.code, placedProblem(first!), {
      place: 'questions',
      line: first!.line,
    });
  }
  return { questions, problems, source: typeof given === 'string' ? given : undefined };
}

export async function draftOf(
  games: Games,
  input: CheckedInput,
  { questions, source }: Questions,
): Promise<Draft> {
  const game = games.get(input.game);
  if (!game) {
    const message = say('badGame', { kinds: [...games.keys()].join(', ') });
    throw new ProblemError('activity/unknown-game', message, { place: 'game' });
  }
  const heading = input.settings.heading || input.title;
  const checked = readSettings(game.schema, { ...input.settings, heading }) as BaseSettings;
  const bank = questions.map(questionTask);
  if (bank.length === 0 && game.usesBank(checked)) {
    const message = say('needsQuestions');
    throw new ProblemError('activity/no-questions', message, { place: 'questions' });
  }
  const settings = ((await game.prepare?.(checked, bank)) ?? checked) as JsonObject;
  const title = v.parse(label, input.title || checked.heading) || `Playleaf ${game.kind}`;
  return { title, activity: { game: game.kind, settings, bank }, source };
}
