// Cuts delimited text into rows, and finds the separator to cut it at.
import Papa from 'papaparse';
import { LIMITS, moreThan, overLimit } from '../../limits.ts';
import { findHeader } from './header.ts';

/** `cells` are trimmed, and the last one is not empty. `source` is as typed, where that is known.
 * `width` counts the empty cells at the end as well. */
export type Row = { cells: string[]; line: number; source?: string; width: number };

/** Ties go to the earlier one, which is less likely to be part of the text. */
const SEPARATORS = [
  '\t',
  '|',
  ';',
  ',',
  '::',
  '---',
  '--',
  ' -> ',
  ' → ',
  ' – ',
  ' — ',
  ' - ',
  ' = ',
  ': ',
  '=',
  ':',
  ' / ',
  '-',
];
const SAMPLE_LENGTH = 30_000;
const STRAY_QUOTE = '\ufdd0';

/** Keeps only rows with something in them. Lines of dashes rule off a Markdown table. */
export function tidyRow(given: readonly string[], line: number, source?: string): Row[] {
  const cells = given
    .slice(0, given.findLastIndex((cell) => cell.trim() !== '') + 1)
    .map((cell) => cell.trim());
  if (cells.length > LIMITS.columns)
    throw overLimit('columns', moreThan(LIMITS.columns, 'columns'), line);
  return cells.every((cell) => /^(?::?-{3,}:?)?$/.test(cell))
    ? []
    : [{ cells, line, source, width: given.length }];
}

/**
 * Pasted cells and typed files hold quotes that quote nothing, as in `"Hamlet" is by`. One of
 * those would swallow the rows after it, so it is hidden from the parser.
 */
function hideStrayQuotes(text: string, separator: string): string {
  const pieces: string[] = [];
  let from = 0;
  for (let at = text.indexOf('"'); at >= 0; at = text.indexOf('"', Math.max(at + 1, from))) {
    let start = at;
    while (start > from && text[start - 1] === ' ' && !text.endsWith(separator, start)) start--;
    if (start > 0 && text[start - 1] !== '\n' && !text.endsWith(separator, start)) continue;
    let close = text.indexOf('"', at + 1);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    let end = close + 1;
    while (text[end] === ' ' && !text.startsWith(separator, end)) end++;
    const isQuoted =
      close >= 0 && (end === text.length || text[end] === '\n' || text.startsWith(separator, end));
    pieces.push(text.slice(from, start), isQuoted ? text.slice(at, close + 1) : STRAY_QUOTE);
    from = isQuoted ? end : at + 1;
  }
  return pieces.join('') + text.slice(from);
}

export function splitRows(given: string, separator: string): Row[] {
  const text = hideStrayQuotes(given, separator);
  const rows: Row[] = [];
  const restore = (cell: string): string => cell.replaceAll(STRAY_QUOTE, '"');
  let [line, from] = [1, 0];
  Papa.parse<string[]>(text, {
    delimiter: separator,
    newline: '\n',
    step: ({ data, meta }) => {
      const source = text.slice(from, meta.cursor);
      rows.push(...tidyRow(data.map(restore), line, restore(source.trim())));
      line += source.split('\n').length - 1;
      from = meta.cursor;
    },
  });
  return rows;
}

export function commonest<T>(values: readonly T[]): { value?: T; count: number } {
  const counts = new Map<T, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const [value, count = 0] = [...counts].sort((a, b) => b[1] - a[1])[0] ?? [];
  return { value, count };
}

function fitness(sample: string, separator: string): number {
  const lines = sample
    .split('\n')
    .map((line) => line.split(separator, LIMITS.columns).join(separator));
  const rows = splitRows(lines.join('\n'), separator);
  const header = findHeader(rows);
  if (header) return 10 + header.roles.filter(Boolean).length;
  const cut = rows.filter(({ cells, source }) => cells.length > 1 || source!.includes(separator));
  const widths = commonest(cut.map(({ cells }) => cells.length));
  // Cells that still hold quotes at their edge were cut in the wrong place.
  const torn = cut.filter(({ cells }) =>
    cells.some((cell) => cell.split('"').length % 2 === 0),
  ).length;
  const share = (cut.length - torn / 2) / Math.max(1, rows.length);
  if (cut.length < rows.length * 0.5 || cut.length === 0) return 0;
  const isProse =
    /^[,;]$/.test(separator) &&
    cut.every(({ source }) =>
      source!
        .split(separator)
        .slice(1)
        .every((rest) => rest.startsWith(' ')),
    );
  const isTable =
    separator.length === 1 && SEPARATORS.indexOf(separator) < 4 && (widths.value ?? 0) > 3;
  const bonus =
    separator === '\t'
      ? 0.5
      : isTable && (!isProse || widths.count === cut.length)
        ? 0.2
        : isProse
          ? -0.05
          : 0;
  return share + bonus + (widths.count / cut.length) * 0.02;
}

/** Undefined where nothing cuts most of the lines. */
export function findSeparator(text: string): string | undefined {
  const sample = text.slice(0, Math.max(SAMPLE_LENGTH, text.lastIndexOf('\n', SAMPLE_LENGTH)));
  const scored = SEPARATORS.filter((separator) => sample.includes(separator))
    .map((separator) => ({
      separator,
      score: fitness(sample, separator) - SEPARATORS.indexOf(separator) * 0.004,
    }))
    .sort((a, b) => b.score - a.score);
  return scored.find(({ score }) => score > 0)?.separator;
}
