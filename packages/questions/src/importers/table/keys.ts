// How a table names its right answers. One style holds for the file, since a lone "3" may be the
// third option or the option "3".
import type { KeyStyle } from '../../bank.ts';

/** A row's key cell and its option cells, empty ones included. */
export type Keyed = { key: string; options: readonly string[] };
export type Style = Exclude<KeyStyle, 'first'>;

const STYLES: readonly Style[] = ['position', 'letter', 'text', 'zero-based'];
const LIST_GAP = /(?:[\s,;&+/|.()[\]'"]|\b(?:and|und|y|et)\b)+/i;
const LABEL_WORD = /\b(?:option|answer|choice|antwort|opci[oó]n|respuesta)s?[ _]?/gi;

const even = (text: string): string =>
  text
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/^(-?\d+)[.,]0+$/, '$1')
    .replace(/(?<=\d),(?=\d)/g, '.');

function byText({ key, options }: Keyed): number[] {
  const find = (text: string): number => {
    const exact = options.indexOf(text);
    return exact >= 0 ? exact : options.findIndex((option) => even(option) === even(text));
  };
  if (find(key) >= 0) return [find(key)];
  const lists = [/[;|\n]/, /,/].map((gap) => key.split(gap, 50).map((part) => find(part.trim())));
  return lists.find((list) => !list.includes(-1)) ?? [];
}

function byLetter({ key, options }: Keyed): number[] {
  const place = (letter: string): number =>
    letter.length === 1 ? Math.max('abcdefghij'.indexOf(letter), 'абвгде'.indexOf(letter)) : -1;
  const [, label, text] = /^\(?([a-j])[.):] *(.+)$/is.exec(key) ?? [];
  if (label && even(options[place(label.toLowerCase())] ?? '') === even(text!))
    return [place(label.toLowerCase())];
  const bare = key.replace(LABEL_WORD, '');
  const isRun = /^(?=..)A?B?C?D?E?F?$/.test(bare) && !options.includes(key);
  return (isRun ? [...bare] : bare.split(LIST_GAP))
    .filter(Boolean)
    .map((letter) => place(letter.toLowerCase()));
}

function byNumber({ key }: Keyed, first: number): number[] {
  // A spreadsheet saves 3 as 3.0, and may take the list 1,3 for the number 1.3.
  const parts = key
    .replace(LABEL_WORD, '')
    .replace(/(?<=\d)[.,]0+(?![\d])/g, '')
    .split(LIST_GAP);
  return parts.filter(Boolean).map((part) => (/^\d{1,2}$/.test(part) ? Number(part) - first : -1));
}

/** The indexes of the right options, or undefined if the key makes no sense in this style. */
export function resolveKey(row: Keyed, style: Style): number[] | undefined {
  if (row.key === '') return undefined;
  const right =
    style === 'text'
      ? byText(row)
      : style === 'letter'
        ? byLetter(row)
        : byNumber(row, style === 'position' ? 1 : 0);
  return right.length > 0 && right.every((at) => row.options[at]) ? right : undefined;
}

/** A row may stray into letters or text. A stray number could mean too many things. */
export function readInStyle(row: Keyed, style: Style): number[] | undefined {
  const right = resolveKey(row, style);
  // The key 2.4 beside an option "2.4" is that option, and not the second and the fourth.
  if (right && right.length > 1 && row.options.includes(row.key)) return resolveKey(row, 'text');
  return right ?? resolveKey(row, 'text') ?? resolveKey(row, 'letter');
}

export interface Reading {
  style: Style;
  /** Of the rows, how many make sense in it. */
  share: number;
  /** A style that fits as well but gives another answer, and the index of a row that shows it. */
  rival?: { style: Style; row: number };
}

export function readStyle(rows: readonly Keyed[]): Reading {
  const tried = STYLES.map((style) => {
    const keys = rows.map((row) => resolveKey(row, style)?.join());
    return { style, keys, count: keys.filter((key) => key !== undefined).length };
  });
  const [best, ...others] = tried.toSorted((a, b) => b.count - a.count) as [
    (typeof tried)[0],
    ...typeof tried,
  ];
  const rivals = others
    // Counting from 0 is a rival only the other way round: no key of 0 means counting from 1.
    .filter(
      ({ style, count }) =>
        (count === best.count && style !== 'zero-based') ||
        (best.style === 'zero-based' && style === 'position'),
    )
    .map(({ style, keys }) => ({
      style,
      row: keys.findIndex(
        (key, at) => key !== undefined && best.keys[at] !== undefined && key !== best.keys[at],
      ),
    }));
  const fitting = rows.filter((_, at) =>
    tried.some(
      ({ style, keys }) =>
        keys[at] !== undefined && (style === best.style || style === 'letter' || style === 'text'),
    ),
  );
  return {
    style: best.style,
    share: fitting.length / Math.max(1, rows.length),
    rival: rivals.find(({ row }) => row >= 0),
  };
}
