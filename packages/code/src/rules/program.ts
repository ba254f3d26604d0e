import { ProblemError } from '@playleaf/core/problem';
import * as v from 'valibot';

export const MAX_SOURCE = 20_000;
/** A run that gives more commands than this is stopped as endless. */
export const MAX_COMMANDS = 500;

/** One thing that a program told an object of the level to do. */
export type Command = { object: string; action: string; argument?: string; tick: number };

const word = v.pipe(v.string(), v.maxLength(40));

export const sourceSchema = v.pipe(v.string(), v.maxLength(MAX_SOURCE));

export const commandSchema = v.object({
  object: word,
  action: word,
  argument: v.optional(word),
  tick: v.pipe(v.number(), v.safeInteger(), v.minValue(0)),
});

/** What a level with a board sends to the referee. Anything else in it, such as a claim, is dropped. */
export const traceResponseSchema = v.object({
  source: sourceSchema,
  commands: v.pipe(v.array(commandSchema), v.maxLength(MAX_COMMANDS * 2)),
});
export type TraceResponse = { source: string; commands: Command[] };

/** For `TaskType.readResponse`. */
export function readProgramResponse<S extends v.GenericSchema>(
  schema: S,
  sent: unknown,
): v.InferOutput<S> {
  const read = v.safeParse(schema, sent);
  if (read.success) return read.output;
  const place = v.getDotPath(read.issues[0]) ?? 'response';
  throw new ProblemError(
    'code/bad-response',
    `The answer is not a program with its results: "${place}" is missing, too long or of the wrong kind.`,
    { place },
  );
}
