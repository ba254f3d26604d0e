// Playleaf's own format: the question model, with shorthands for writing it by hand.
import { asIssue, fromIssue } from '@playleaf/core/issues';
import { isJsonObject } from '@playleaf/core/json';
import { ProblemError } from '@playleaf/core/problem';
import * as v from 'valibot';
import { JSON_VERSION } from '../bank.ts';
import { asText, QUESTION_TYPES } from '../model.ts';
import { say } from '../problems/say.ts';
import { evenText } from '../reading/decode.ts';
import type { Findings } from '../reading/findings.ts';
import { expandShorthand } from './json-shorthand.ts';

const words = v.pipe(
  v.string(),
  v.transform((text) => evenText(text).trim()),
);
const finite = v.pipe(v.number(), v.finite());
const positive = v.pipe(finite, v.minValue(0));
const richText = v.union(
  [
    v.pipe(words, v.transform(asText)),
    v.object({ format: v.picklist(['text', 'html']), text: words }),
  ],
  asIssue(say('expectedText')),
);
const graded = {
  credit: v.optional(v.pipe(finite, v.minValue(-1), v.maxValue(1.0005)), 0),
  feedback: v.optional(richText),
};
const options = v.array(v.object({ text: richText, ...graded }));

const single = { type: v.literal('single'), options };
const multiple = { type: v.literal('multiple'), options };
const short = {
  type: v.literal('short'),
  answers: v.array(v.object({ text: words, ...graded })),
  caseSensitive: v.optional(v.boolean()),
};
const numeric = {
  type: v.literal('numeric'),
  answers: v.array(
    v.object({ value: v.optional(finite), tolerance: v.optional(positive, 0), ...graded }),
  ),
  units: v.optional(
    v.array(v.object({ name: words, multiplier: v.optional(v.pipe(finite, v.gtValue(0)), 1) })),
  ),
};
const weight = v.optional(v.pipe(positive, v.maxValue(1000)), 1);
const gap = v.variant('type', [
  v.object({ ...single, weight }),
  v.object({ ...multiple, weight }),
  v.object({ ...short, weight }),
  v.object({ ...numeric, weight }),
]);

const about = {
  prompt: richText,
  instructions: v.optional(richText),
  feedback: v.optional(richText),
  feedbackIfRight: v.optional(richText),
  feedbackIfPartly: v.optional(richText),
  feedbackIfWrong: v.optional(richText),
  difficulty: v.optional(v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(5))),
  id: v.optional(words),
  name: v.optional(words),
  category: v.optional(words),
  tags: v.optional(v.array(words)),
  notice: v.optional(words),
};

const questionSchema = v.variant(
  'type',
  [
    v.object({ ...single, ...about }),
    v.object({ ...multiple, ...about }),
    v.object({ ...short, ...about }),
    v.object({ ...numeric, ...about }),
    v.object({
      type: v.literal('truefalse'),
      answer: v.boolean(),

      ...about,
    }),
    v.object({
      type: v.literal('matching'),
      pairs: v.array(v.object({ prompt: richText, answer: words })),
      distractors: v.optional(v.array(words)),
      ...about,
    }),
    v.object({ type: v.literal('cloze'), gaps: v.array(gap), ...about }),
  ],
  asIssue(say('expectedOneOf', { choices: QUESTION_TYPES.join(', ') })),
);

function readQuestion(item: unknown, findings: Findings): void {
  if (!isJsonObject(item)) {
    throw new ProblemError('json/bad-question', say('json.notObject'));
  }
  const result = v.safeParse(questionSchema, expandShorthand(item), { abortEarly: true });
  if (result.success) return findings.add(result.output);
  const [issue] = result.issues;
  const field = v.getDotPath(issue) ?? 'type';
  const message =
    issue.input === undefined
      ? say('fieldMissing', { field })
      : say('fieldWrong', { field, detail: fromIssue(issue.message.slice(0, 200)) });
  throw new ProblemError('json/bad-question', message);
}

export function importJsonValue(value: unknown, findings: Findings): void {
  const file: Record<string, unknown> = isJsonObject(value) ? value : { questions: value };
  const { version = JSON_VERSION, questions } = file;
  if (!Array.isArray(questions)) {
    const message = say('json.noList');
    throw new ProblemError('json/no-list', message);
  }
  if (typeof version === 'number' && version > JSON_VERSION) {
    const message = say('json.newer');
    throw new ProblemError('json/newer', message, { place: 'version' });
  }
  questions.forEach((item: unknown, index) => {
    findings.place = `question ${index + 1}`;
    findings.attempt(undefined, () => readQuestion(item, findings));
  });
  findings.place = undefined;
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const position = /position (\d+)/.exec(String(error))?.[1];
    const line = position === undefined ? undefined : text.slice(0, +position).split('\n').length;
    const message = say('json.damaged');
    throw new ProblemError('json/damaged', message, { line });
  }
}

export function importJson(text: string, findings: Findings): void {
  importJsonValue(parse(text), findings);
}
