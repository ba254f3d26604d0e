import type { Worded } from '@playleaf/core/phrase';
import { ProblemError } from '@playleaf/core/problem';
import { FORMATS, KEY_STYLES, type ReadOptions } from '../bank.ts';
import { say } from '../problems/say.ts';

/** The values of each option that has a fixed set of them. */
export const OPTION_VALUES = {
  format: FORMATS,
  key: KEY_STYLES,
  header: ['yes', 'no'],
  prompt: ['definition', 'term'],
  answers: ['typed', 'choices'],
  decimal: ['comma', 'point'],
} as const;

const FREE_TEXT = ['encoding', 'separator', 'baseUrl'] as const;

/** Options come from forms and command lines, so their types are not taken on trust. */
export function checkOptions(options: ReadOptions): void {
  const refuse = (name: string, allowed: Worded): never => {
    throw new ProblemError('options/bad-value', say('badOption', { name, allowed }), {
      place: name,
    });
  };
  for (const [name, values] of Object.entries<readonly unknown[]>(OPTION_VALUES)) {
    const value = options[name as keyof ReadOptions];
    if (value !== undefined && !values.includes(value))
      refuse(name, say('oneOf', { choices: values.join(', ') }));
  }
  for (const name of FREE_TEXT) {
    const value: unknown = options[name];
    if (value !== undefined && (typeof value !== 'string' || value === ''))
      refuse(name, say('someText'));
  }
}
