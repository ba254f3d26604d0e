import * as v from 'valibot';
import { Refusal } from './refusal.ts';

/** One line of text. PostgreSQL refuses NUL in text, and no name or id needs a control character. */
export function line(maxLength: number): v.GenericSchema<string> {
  return v.pipe(
    v.string('must be text'),
    v.maxLength(maxLength, `must have at most ${maxLength} characters`),
    v.regex(/^\P{Cc}*$/u, 'must be one line of text'),
  );
}

export const webAddress = v.pipe(
  line(2000),
  v.check(
    (text) => /^https?:\/\//i.test(text) && URL.canParse(text),
    'must be an address that starts with https://',
  ),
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
      received === 'undefined' ? 'is missing' : expected ? `must be ${expected}` : 'is not valid',
  });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const place = v.getDotPath(issue) ?? undefined;
  throw new Refusal(400, code, `${place ? `"${place}"` : 'The request'} ${issue.message}.`, {
    place,
  });
}
