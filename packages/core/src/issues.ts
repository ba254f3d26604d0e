// A schema library takes only text as the message of an issue. This gets the phrase back from it.
import type { PhraseValues, Worded } from './phrase.ts';
import { say } from './rules/say.ts';

const known = new Map<string, Worded>();

/** For the fixed messages of a schema. Each is kept for good, so it must hold nothing of the input. */
export function asIssue(worded: Worded): string {
  known.set(worded.message, worded);
  return worded.message;
}

/** A message that follows the name of a field, such as "must be text". */
export function rule(key: Parameters<typeof say>[0], values?: PhraseValues): string {
  return asIssue(say(key, values));
}

/** The library's own messages have no phrase. */
export function fromIssue(message: string): Worded {
  return known.get(message) ?? { message };
}
