// CSV, TSV, pasted cells and term lists. Their cells are plain text.
import { ProblemError } from '@playleaf/core/problem';
import { say } from '../../problems/say.ts';
import type { Findings } from '../../reading/findings.ts';
import { isHeading } from '../instructions.ts';
import { completeRoles, isNumber } from './columns.ts';
import { readDirectives, separatorNamed } from './directives.ts';
import { findHeader, type Header } from './header.ts';
import { importQuestionRows } from './questions.ts';
import { commonest, findSeparator, splitRows, type Row } from './rows.ts';
import { cutSections } from './sections.ts';
import { importCards, type Card } from './terms.ts';
import { reportUnknownColumns } from './unused-columns.ts';

function unknownFormat(line = 1): ProblemError {
  const message = say('unknownFormat');
  return new ProblemError('file/unknown-format', message, { line });
}

/** The columns that have something in them, but for one that numbers the rows. */
function usedColumns(rows: readonly Row[]): number[] {
  const sample = rows.filter(({ cells }) => cells.filter(Boolean).length > 1).slice(0, 100);
  const width = Math.max(0, ...sample.map(({ cells }) => cells.length));
  const used = [...Array(width).keys()].filter((column) =>
    sample.some(({ cells }) => cells[column]),
  );
  const numbers = sample.map(({ cells }) => cells[used[0]!] ?? '');
  const counts = numbers.every(
    (cell, at) => isNumber(cell) && (at === 0 || parseInt(cell) > parseInt(numbers[at - 1]!)),
  );
  return counts && used.length > 2 ? used.slice(1) : used;
}

/** Flash-card sites do not quote, so a definition may hold the separator. */
function restOf({ cells, source }: Row, column: number, separator?: string): string {
  if (cells.length <= column + 1 || !source || !separator || separator === '\t')
    return cells[column] ?? '';
  const start = source.indexOf(cells[column]!, source.indexOf(separator));
  return start < 0 || source.endsWith('"')
    ? cells.slice(column).join(separator)
    : source.slice(start);
}

function cardsUnder(
  { at, roles }: Header,
  rows: readonly Row[],
  findings: Findings,
): Card[] | undefined {
  if (roles.some((role) => role === 'option' || role === 'wrong' || role === 'key'))
    return undefined;
  const sides = roles.flatMap((role, column) =>
    role === 'term' || role === 'definition' || role === 'language' ? column : [],
  );
  if (sides.length < 2) return undefined;
  const term = roles.includes('term')
    ? roles.indexOf('term')
    : (sides.find((column) => roles[column] !== 'definition') ?? sides[0]!);
  const others = sides.filter((column) => column !== term);
  const definition = others.find((column) => roles[column] === 'definition') ?? others[0]!;
  const used = roles.map((role, column) =>
    others.includes(column) && column !== definition ? undefined : role,
  );
  reportUnknownColumns(rows[at], used, rows.slice(at + 1), findings);
  const separator = /[,;|]/.exec(rows[at]!.source ?? '')?.[0];
  return rows.slice(at + 1).map((row) => ({
    term: row.cells[term] ?? '',
    definition:
      definition === roles.length - 1
        ? restOf(row, definition, separator)
        : (row.cells[definition] ?? ''),
    line: row.line,
  }));
}

/** Whether rows with no header have two sides, and not the many columns of a question. */
function hasTwoSides(cut: readonly Row[], columns: readonly number[], separator = '\t'): boolean {
  if (!/^[\t|;,]$/.test(separator)) return true;
  if (columns.length > 2 && completeRoles([], cut).includes('key')) return false;
  const width = commonest(cut.map(({ cells }) => cells.length)).value ?? 0;
  if (width <= (columns[1] ?? 1) + 1) return true;
  // After the first comma come commas of prose, or Anki's third column of tags.
  const goesOnAsProse = cut.every(({ source }) =>
    source
      ?.split(separator)
      .slice(2)
      .every((rest) => rest.startsWith(' ')),
  );
  return (
    (goesOnAsProse && separator !== '\t') ||
    (columns.length === 3 && !cut.some(({ cells }) => cells[columns[0]!]!.endsWith('?')))
  );
}

/** Sentences and program code also have commas and dashes in them. */
function looksLikeCards(
  rows: readonly Row[],
  cut: readonly Row[],
  term: number,
  separator = '\t',
): boolean {
  const others = rows.filter(
    ({ cells, line }, at) =>
      cells.length <= term + 1 &&
      (at > 2 || line > (cut[0]?.line ?? 0)) &&
      !isHeading(cells.at(-1)!),
  );
  if (cut.length === 0 || /^[\t|]$/.test(separator)) return cut.length > 0;
  const isWordy =
    cut.filter(({ cells }) => cells[term]!.split(' ').length > 6 && !/[?.]$/.test(cells[term]!))
      .length >
    cut.length / 3;
  const isSpaced = cut.every(({ source }) => /[,;:-] /.test(source!));
  return (
    others.length <= Math.max(1, cut.length / 4) &&
    cut.length > rows.length / 2 &&
    !(isSpaced && (isWordy || cut.length < 2))
  );
}

function bareCards(
  rows: readonly Row[],
  findings: Findings,
  separator?: string,
): Card[] | undefined {
  const { format, key, header, separator: stated } = findings.options;
  const sample = rows.slice(0, 100);
  const columns = usedColumns(sample);
  const [term = 0, definition = term + 1] = columns;
  const cut = sample.filter(({ cells }) => cells.length > term + 1);
  if (format !== 'terms' && (key || !hasTwoSides(cut, columns, separator))) return undefined;
  if (format !== 'terms' && !stated && !looksLikeCards(sample, cut, term, separator)) {
    if (separator !== undefined) findings.format = 'unknown';
    throw unknownFormat(rows[0]?.line);
  }
  const isNumbered =
    sample.filter(({ cells }) => /^\d+[.)] \S/.test(cells[term] ?? '')).length >
    sample.length * 0.7;
  const hasNotes =
    cut.length > 1 &&
    cut.every(
      ({ cells, source }) =>
        cells.length === definition + 2 && !source?.includes(` ${cells.at(-1)}`),
    );
  const listed = rows.slice(header === 'yes' ? 1 : 0);
  const cards = listed.map((row) => ({
    term: (row.cells[term] ?? row.cells.find(Boolean)!).replace(
      isNumbered ? /^\d+[.)] / : /^[•*-] /,
      '',
    ),
    definition: restOf(row, definition, hasNotes ? undefined : separator),
    line: row.line,
  }));
  const longer = listed.find(
    ({ cells }, at) => cells.length > definition + 1 && cards[at]!.definition === cells[definition],
  );
  if (longer) {
    const message = say('table.twoColumns');
    findings.warn('table/unknown-column', message, longer.line);
  }
  return cards;
}

/** Reads rows as a term list if they have two sides, and otherwise as a question in each. */
function importSection(
  rows: readonly Row[],
  header: Header | undefined,
  findings: Findings,
  separator?: string,
): void {
  const cards =
    (header && cardsUnder(header, rows, findings)) ??
    (header && findings.options.format !== 'terms'
      ? undefined
      : bareCards(rows, findings, separator));
  if (!cards)
    return importQuestionRows(
      rows,
      header ?? (findings.options.header === 'yes' ? { at: 0, roles: [] } : undefined),
      findings,
    );
  importCards(
    cards.filter(({ term, definition }) => definition !== '' || (term !== '' && !isNumber(term))),
    findings,
  );
}

export function importRows(rows: readonly Row[], findings: Findings, separator?: string): void {
  const header = findings.options.header === 'no' ? undefined : findHeader(rows);
  if (!header) return importSection(rows, undefined, findings, separator);
  for (const section of cutSections(rows, header, findings))
    importSection(section.rows, section.header, findings, separator);
}

/** Quizlet can put all its cards on one line, with a semicolon after each. */
function withCardsOnLines(text: string): string {
  const cards = text.trim().includes('\n') ? [] : text.trim().split(';').filter(Boolean);
  return cards.length > 1 && ['\t', ','].some((gap) => cards.every((card) => card.includes(gap)))
    ? cards.join('\n')
    : text;
}

export async function importDelimited(source: string, findings: Findings): Promise<void> {
  const stated = readDirectives(source);
  const given = Object.entries(findings.options).filter(([, value]) => value !== undefined);
  findings.options = { ...stated.options, ...Object.fromEntries(given) };
  const text = withCardsOnLines(stated.text);
  const separator = findings.options.separator
    ? separatorNamed(findings.options.separator)
    : findSeparator(text);
  if (separator === undefined || /["\n]/.test(separator)) {
    findings.format = 'unknown';
    throw unknownFormat();
  }
  const rows = splitRows(text, separator);
  if (stated.isHtml) {
    const { htmlToText } = await import('../../rich/sanitise.ts');
    for (const row of rows)
      findings.attempt(row.line, () => (row.cells = row.cells.map(htmlToText)));
  }
  importRows(rows, findings, separator);
}
