import { ProblemError } from '@playleaf/core/problem';
import type { TaskType } from '@playleaf/core/task';
import * as v from 'valibot';
import { say } from '../problems/say.ts';
import type { CodeSettings } from '../settings.ts';
import { meetsGoals, readRequires, shortfallOf, type Goals, type Shortfall } from './goals.ts';
import type { ModeRules } from './mode.ts';
import { programWording } from './program-task.ts';
import { readProgramResponse, sourceSchema } from './program.ts';

export const MAX_CASES = 30;
/** The longest output that a test case may expect, and so the longest worth sending. */
export const MAX_CASE_OUTPUT = 2000;

// Teachers write `"output": 9` and `"input": [3, 4]` as readily as strings.
const scalar = v.pipe(v.union([v.string(), v.number()]), v.transform(String));
const lines = v.pipe(
  v.union([scalar, v.pipe(v.array(scalar), v.transform((list) => list.join('\n')))]),
  v.maxLength(MAX_CASE_OUTPUT),
); // prettier-ignore

const caseSchema = v.strictObject({
  name: v.optional(v.pipe(v.string(), v.maxLength(100))),
  input: v.optional(lines),
  call: v.optional(v.pipe(v.string(), v.nonEmpty(), v.maxLength(MAX_CASE_OUTPUT))),
  output: lines,
  hidden: v.optional(v.boolean()),
});
const casesSchema = v.pipe(v.array(caseSchema), v.minLength(1), v.maxLength(MAX_CASES));

type TestCase = v.InferOutput<typeof caseSchema>;
/** A hidden case has no `output`. Its input is still needed, as the program runs in the browser. */
export type ShownCase = { name?: string; input?: string; call?: string; output?: string };
export type ExerciseShown = { cases: ShownCase[]; goals: Goals };
export type ExerciseDetail = Shortfall & { passed: boolean[] };
type ExerciseSpec = { task: string; cases: TestCase[]; goals: Goals };

/** `outputs` has what each case printed, or null where the program did not finish. */
const responseSchema = v.object({
  source: sourceSchema,
  outputs: v.pipe(
    v.array(v.nullable(v.pipe(v.string(), v.maxLength(MAX_CASE_OUTPUT)))),
    v.maxLength(MAX_CASES),
  ),
});

function readCases(tests: CodeSettings['tests']): TestCase[] {
  const read = v.safeParse(casesSchema, tests);
  if (read.success) return read.output;
  const [index, field] = read.issues[0].path?.map(({ key }) => key) ?? [];
  const message =
    typeof index === 'number'
      ? say('badCase', {
          number: index + 1,
          field: String(field ?? 'output').slice(0, 40),
          most: String(MAX_CASE_OUTPUT),
        })
      : say('noCases', { most: MAX_CASES });
  throw new ProblemError('code/bad-tests', message, { place: 'tests' });
}

/** Output as it is compared: spaces at the ends of lines and blank lines at the end do not count. */
export function tidyOutput(output: string): string {
  const trimmed = output.split('\n').map((line) => line.trimEnd());
  return trimmed.join('\n').trimEnd().normalize();
}

export function passes(expected: string, output: string | null | undefined): boolean {
  return typeof output === 'string' && tidyOutput(output) === tidyOutput(expected);
}

const taskType: TaskType<ExerciseSpec, ExerciseShown, v.InferOutput<typeof responseSchema>> = {
  ...programWording<ExerciseSpec>('Python exercise', ({ task }) => task),
  show: ({ cases, goals }) => ({
    cases: cases.map(({ hidden, output, ...open }) => (hidden ? open : { ...open, output })),
    goals,
  }),
  readResponse: (_, sent) => readProgramResponse(responseSchema, sent),
  mark({ cases, goals }, { source, outputs }) {
    const passed = cases.map(({ output }, index) => passes(output, outputs[index]));
    const detail: ExerciseDetail = { passed, ...shortfallOf(source, goals) };
    const counts = detail.lines > 0 && meetsGoals(detail);
    return { credit: counts ? passed.filter(Boolean).length / cases.length : 0, detail };
  },
  solution: () => [],
};

export const exerciseRules: ModeRules = {
  taskType,
  prepare: (settings) => ({ ...settings, tests: readCases(settings.tests) }),
  slotCount: () => 1,
  task({ settings }) {
    const spec: ExerciseSpec = {
      task: settings.task ?? 'Write a program that passes the test cases.',
      cases: readCases(settings.tests),
      goals: { requires: readRequires(settings.requires), maxLines: settings.maxLines },
    };
    return { id: 'exercise', type: 'code-exercise', difficulty: 3, tries: settings.attempts, spec };
  },
};
