import { fromIssue, rule } from '@playleaf/core/issues';
import { say } from '@playleaf/referee/refusals/say';
import * as v from 'valibot';
import { Refusal } from './refusal.ts';

/** One line of text. PostgreSQL refuses NUL in text, and no name or id needs a control character. */
export function line(maxLength: number): v.GenericSchema<string> {
  return v.pipe(
    v.string(rule('text')),
    v.maxLength(maxLength, rule('characters', { most: String(maxLength) })),
    v.regex(/^\P{Cc}*$/u, rule('oneLine')),
  );
}

export const webAddress = v.pipe(
  line(2000),
  v.check((text) => /^https?:\/\//i.test(text) && URL.canParse(text), rule('address')),
);

/** Checks outside data. The first issue becomes a 400 that names the field. */
export function readInput<Schema extends v.GenericSchema>(
  schema: Schema,
  input: unknown,
  code = 'request/bad-field',
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, input, {
    abortEarly: true,
    message: ({ received, expected }) =>
      received === 'undefined'
        ? rule('missing')
        : expected
          ? rule('exactly', { value: expected })
          : rule('invalid'),
  });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const place = v.getDotPath(issue) ?? undefined;
  const fault = fromIssue(issue.message);
  const words = place ? say('badField', { place, fault }) : say('badRequest', { fault });
  throw new Refusal(400, code, words, { place });
}
