import { asIssue, fromIssue, rule } from '@playleaf/core/issues';
import { isJsonObject, type Json, type JsonObject } from '@playleaf/core/json';
import type { Worded } from '@playleaf/core/phrase';
import { ProblemError } from '@playleaf/core/problem';
import * as v from 'valibot';
import { say } from '../problems/say.ts';
import { ITEM_NAMES } from '../rules/items.ts';
import {
  COURSE_VERSION,
  DIFFICULTIES,
  LANDMARKS,
  MAX_NAME,
  MAX_REWARD,
  MAX_SKILLS,
  MAX_SUMMARY,
  MAX_WEIGHT,
  type Course,
  type Stage,
} from './course.ts';

function text(max: number): v.GenericSchema<string> {
  const message = rule('shortText', { most: String(max) });
  return v.pipe(v.string(message), v.maxLength(max, message));
}

function whole(min: number, max: number): v.GenericSchema<number> {
  const message = rule('whole', { min: String(min), max: String(max) });
  return v.pipe(
    v.number(message),
    v.integer(message),
    v.minValue(min, message),
    v.maxValue(max, message),
  );
}

function oneOf<const Word extends string>(words: readonly Word[]): v.GenericSchema<Word> {
  return v.picklist(words, rule('oneOf', { choices: words.join(', ') }));
}

function fields({ expected, received }: v.StrictObjectIssue): string {
  if (expected === 'never') return rule('unknown');
  return received === 'undefined' ? rule('missing') : rule('object');
}

const ID = asIssue(say('rule.id'));
const id = v.pipe(v.string(ID), v.regex(/^[\w-]{1,40}$/, ID));
const object = v.custom<JsonObject>(isJsonObject, rule('object'));

/** A saved course holds its questions as tasks, where a corrected key reaches them. */
const prepared = v.object({ bank: v.array(v.object({ spec: object })) });

const stage = v.pipe(
  v.strictObject(
    {
      game: text(50),
      settings: v.optional(object, {}),
      questions: v.optional(v.unknown()),
      activity: v.optional(prepared),
    },
    fields,
  ),
  v.transform(({ game, settings, questions, activity }): Stage => {
    const kept = activity?.bank.length ? activity.bank.map(({ spec }) => spec) : undefined;
    const given = (questions as Json | undefined) ?? kept;
    return { game, settings, ...(given !== undefined && { questions: given }) };
  }),
);

const reward = v.strictObject(
  {
    coins: v.optional(whole(0, MAX_REWARD)),
    experience: v.optional(whole(0, MAX_REWARD)),
    item: v.optional(oneOf(ITEM_NAMES)),
  },
  fields,
);

const skill = v.strictObject(
  {
    id,
    name: text(MAX_NAME),
    summary: v.optional(text(MAX_SUMMARY), ''),
    needs: v.optional(
      v.pipe(
        v.array(id, asIssue(say('rule.ids'))),
        v.transform((ids) => [...new Set(ids)]),
      ),
      [],
    ),
    difficulty: v.optional(oneOf(DIFFICULTIES), 'medium'),
    weight: v.optional(whole(1, MAX_WEIGHT), 1),
    reward: v.optional(reward, {}),
    landmark: v.optional(oneOf(LANDMARKS)),
    theory: v.optional(stage),
    practice: v.optional(stage),
  },
  fields,
);

const SKILLS = asIssue(say('rule.skills', { most: MAX_SKILLS }));
const course = v.object(
  {
    version: v.literal(COURSE_VERSION, rule('exactly', { value: COURSE_VERSION })),
    title: v.optional(text(250), ''),
    skills: v.pipe(v.array(skill, SKILLS), v.maxLength(MAX_SKILLS, SKILLS)),
  },
  rule('missing'),
);

function refusal(code: string, message: Worded): ProblemError {
  return new ProblemError(`course/${code}`, message, { place: 'course' });
}

function parse(given: unknown): unknown {
  try {
    return typeof given === 'string' ? JSON.parse(given) : given;
  } catch {
    return undefined;
  }
}

/**
 * Checks the shape of a course file, its JSON text, or a saved activity's `course`, and fills in the
 * defaults. An unfinished course passes: `faultsOf` and `prepareStage` say what keeps it from play.
 */
export function readCourse(given: unknown): Course {
  const value = parse(given);
  if (!isJsonObject(value)) {
    throw refusal('bad-file', say('notCourse'));
  }
  if (typeof value.version === 'number' && value.version > COURSE_VERSION) {
    throw refusal('newer', say('newer'));
  }
  const read = v.safeParse(course, value, { abortEarly: true });
  if (read.success) return read.output;
  const [{ path = [], message }] = read.issues;
  const fault = fromIssue(message);
  const [first = '', index, ...rest] = path.map(({ key }) => String(key).slice(0, 40));
  if (index === undefined) throw refusal('bad-file', say('badField', { field: first, fault }));
  const number = Number(index) + 1;
  throw refusal(
    'bad-file',
    rest.length > 0
      ? say('badSkillField', { number, field: rest.join('.'), fault })
      : say('badSkill', { number, fault }),
  );
}
