import type { Json } from '@playleaf/core/json';
import * as v from 'valibot';
import { commandSchema, MAX_COMMANDS } from '../rules/program.ts';

/** A run that prints more characters than this is stopped as a flood. */
export const MAX_OUTPUT = 100_000;

export interface RunRequest {
  source: string;
  /** The program is stopped within this much computing. */
  seconds: number;
  /** Only compiles. */
  checkOnly?: boolean;
  /** See `Level.prelude`. */
  prelude?: string;
  world?: Json;
  /** What `input()` returns, in order, and how long the learner took over each. */
  answers?: { text: string; seconds?: number }[];
  /**
   * Records lines, variables and prompts from the last answer on, and ends with `input` when the
   * answers run out. Otherwise only output is kept, and a missing answer is an EOFError.
   */
  interactive?: boolean;
  /** An expression to print after the program, whose own output is then dropped. */
  call?: string;
  /** Seeds `random`. */
  seed?: number;
  /** What `time.time()` starts from. */
  now?: number;
}

const line = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const short = v.pipe(v.string(), v.maxLength(200));
const variables = v.pipe(
  v.array(v.object({ scope: short, name: short, value: short })),
  v.maxLength(30),
);

const eventSchema = v.variant('kind', [
  // The line is about to run. `variables` is present when they have changed.
  v.object({ kind: v.literal('line'), line, variables: v.optional(variables) }),
  v.object({ kind: v.literal('output'), text: v.string() }),
  v.object({ kind: v.literal('command'), command: commandSchema }),
  v.object({ kind: v.literal('sleep'), seconds: v.pipe(v.number(), v.maxValue(60)) }),
  // The program is too long to follow any further, so no more lines are recorded.
  v.object({ kind: v.literal('skip') }),
]);

const recordingSchema = v.object({
  /** `time`, `output` and `commands` are limits. `crashed` means that Python itself went down. */
  end: v.picklist([
    'finished',
    'halted',
    'input',
    'syntax',
    'error',
    'time',
    'output',
    'commands',
    'crashed',
  ]),
  events: v.pipe(v.array(eventSchema), v.maxLength(6000)),
  commands: v.pipe(v.array(commandSchema), v.maxLength(MAX_COMMANDS)),
  variables,
  line: v.optional(line),
  /** From a check: the first line that names a command and does not call it. */
  uncalled: v.optional(line),
  /** Python's own words, such as `NameError: name 'x' is not defined`. */
  error: v.optional(v.pipe(v.string(), v.maxLength(1000))),
});

export type Recording = v.InferOutput<typeof recordingSchema>;
export type RunEvent = Recording['events'][number];
export type Variable = Recording['variables'][number];

export function emptyRecording(end: Recording['end']): Recording {
  return { end, events: [], commands: [], variables: [] };
}

/** The request as runner.py reads it. */
export function writeRequest(request: RunRequest): string {
  return JSON.stringify({ ...request, maxOutput: MAX_OUTPUT, maxCommands: MAX_COMMANDS });
}

export function outputOf({ events }: Recording): string {
  return events.map((event) => (event.kind === 'output' ? event.text : '')).join('');
}

const MAX_REPLY = 20_000_000;

/** The learner's code can write anything here, so whatever is not a recording counts as a crash. */
export function readRecording(reply: unknown): Recording {
  try {
    const json = v.parse(v.pipe(v.string(), v.maxLength(MAX_REPLY)), reply);
    const recording = v.parse(recordingSchema, JSON.parse(json));
    // Python counts a character once where JavaScript may count it twice.
    return outputOf(recording).length > 2 * MAX_OUTPUT ? emptyRecording('crashed') : recording;
  } catch {
    return emptyRecording('crashed');
  }
}
