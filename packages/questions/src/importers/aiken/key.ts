import { ProblemError } from '@playleaf/core/problem';
import { say } from '../../problems/say.ts';
import { quote } from '../../reading/findings.ts';
import { isHeading } from '../instructions.ts';
import { placeIn, type Line, type Run } from './options.ts';

export type ListedKey = { number: number; key: string };

const KEY_LIST_HEADING =
  /^[#* ]{0,5}(?:answer key|answers|key|solutions|lösungen|respuestas|ответы)(?!\p{L})[:*]{0,4}/iu;
const LISTED_KEY = /(\d{1,5}) ?[.):–-]? ?(\p{L}(?:, ?\p{L}(?!\p{L}))*)(?!\p{L})[.,;]?/gu;

/** Takes a closing list such as "Answer key: 1. B 2. D" off the lines. */
export function takeKeyList(lines: Line[]): ListedKey[] {
  const at = lines.findLastIndex(({ text }) => KEY_LIST_HEADING.test(text));
  const rest =
    at < 0
      ? []
      : lines
          .slice(at)
          .map(({ text }) => text.replace(KEY_LIST_HEADING, '').trim())
          .filter((text) => text !== '' && !isHeading(text));
  // A line holds bare keys, or one key with the text of its option.
  const keys = rest.map((text) =>
    text.replace(LISTED_KEY, '').trim() === ''
      ? [...text.matchAll(LISTED_KEY)]
      : [...text.matchAll(/^(\d{1,5})[.):] ?(\p{L}[.)] .*)/gu)],
  );
  if (keys.length === 0 || keys.some((found) => found.length === 0)) return [];
  lines.length = at;
  return keys.flat().map(([, number, key]) => ({ number: Number(number), key: key! }));
}

/**
 * The listed key of each question. Where numbering starts again, the second question 1 gets the
 * second key 1. A number with more or fewer keys than questions gives none.
 */
export function dealKeys(
  listed: readonly ListedKey[],
  numbers: readonly (number | undefined)[],
): (string | undefined)[] {
  const keys = new Map<number | undefined, string[]>();
  for (const { number, key } of listed) {
    if (!keys.has(number)) keys.set(number, []);
    keys.get(number)!.push(key);
  }
  const counts = new Map<number | undefined, number>();
  const turns = numbers.map((number) => {
    const turn = counts.get(number) ?? 0;
    counts.set(number, turn + 1);
    return turn;
  });
  return numbers.map((number, at) => {
    const own = keys.get(number);
    return own && own.length === counts.get(number) ? own[turns[at]!] : undefined;
  });
}

/** A key names an option whatever their capitals and closing full stop. */
export const even = (text: string): string => text.toLowerCase().replace(/\.$/, '');

function byLetters(letters: readonly string[], { options, alphabet }: Run): number[] | undefined {
  const found = letters.map((letter) =>
    options.flatMap(({ place }, at) => (place === placeIn(alphabet, letter) ? at : [])),
  );
  return found.length > 0 && found.every((places) => places.length === 1)
    ? found.flat()
    : undefined;
}

/** The indexes of the options that a key names: by letters, by text, or as "B) its text". */
export function rightOptions(given: string, run: Run, prompt: string): number[] {
  const key = given
    .slice(0, 1000)
    .replace(/^[*_]{2}|[*_]{2}$/g, '')
    .trim();
  const named = (text: string): number[] =>
    run.options.flatMap((option, at) => (even(option.text) === even(text) ? at : []));
  const letters = key
    .replace(/^(?:option|choice) /i, '')
    .split(/(?:[\s,;&+/.()[\]]|\b(?:and|und)\b)+/i)
    .filter(Boolean);
  const [, letter = '', rest = ''] =
    /^\(?([\p{L}\d])(?:[.):]| [-–(]| (?=\S))\s*(.*)$/u.exec(key) ?? [];
  const labelled = byLetters([letter], run);
  const agrees =
    named(rest).length === 0 ? !/^\S \p{L}/u.test(key) : named(rest).includes(labelled?.[0] ?? -1);
  const spelt = key.split(/(?:[,;&]| and| und) (?=\(?\p{L}[.)] )/u);
  const each = spelt.map((part) => {
    const [, label = '', text = ''] = /^\(?(\p{L})[.)] (.*)$/u.exec(part) ?? [];
    const [at = -1] = byLetters([label], run) ?? [];
    return named(text).includes(at) ? at : -1;
  });
  const right =
    byLetters(letters.slice(0, 26), run) ??
    (named(key).length > 0 ? named(key) : undefined) ??
    (each.includes(-1) ? undefined : each) ??
    (agrees && (spelt.length === 1 || named(rest).length > 0) && !/^\p{L}\)?$/u.test(rest)
      ? labelled
      : undefined) ??
    (/^\p{Lu}{2,6}$/u.test(key) ? byLetters([...key], run) : undefined);
  if (right) return right;
  const message = say('aiken.badKey', { key: quote(key), question: quote(prompt) });
  throw new ProblemError('aiken/bad-key', message);
}
