// A table with a question in each row.
import { ProblemError } from '@playleaf/core/problem';
import { asText } from '../../model.ts';
import { say } from '../../problems/say.ts';
import { quote, type Findings } from '../../reading/findings.ts';
import { Instructions, isDirection, isHeading } from '../instructions.ts';
import { readCategory } from '../labels.ts';
import { completeRoles, isNumber } from './columns.ts';
import type { Header } from './header.ts';
import { readStyle, resolveKey } from './keys.ts';
import type { Roles } from './names.ts';
import { readEntry, readRowAbout, readRowKey, type Entry } from './row.ts';
import type { Row } from './rows.ts';
import { settleStyle } from './style.ts';
import { reportUnknownColumns } from './unused-columns.ts';

const hasAnswers = ({ key, options, wrong }: Entry): boolean =>
  key !== '' || wrong.length > 0 || options.some(Boolean);

/** A letter that is still in the key's column shows that only the last cell, an explanation, ran over. */
function withWholeExplanation(row: Row, roles: Roles): Row {
  const { cells, source } = row;
  if (!source || cells.length <= roles.length || roles.at(-1) !== 'feedback') return row;
  const spilt = cells.slice(roles.length - 1);
  if (spilt.some(({ length }) => length < 2) || !resolveKey(readEntry(row, roles), 'letter'))
    return row;
  const start = spilt.reduceRight(
    (end, cell) => source.slice(0, Math.max(0, end)).lastIndexOf(cell),
    source.length,
  );
  return start < 0 || source[start - 1] === '"'
    ? row
    : { ...row, cells: [...cells.slice(0, roles.length - 1), source.slice(start)] };
}

/** A separator inside a cell that is not quoted pushes the row's cells along. */
function fitted(row: Row, width: number, roles: Roles): Row {
  if (row.cells.length <= width) return row;
  const spilt = row.cells.slice(width - 1);
  if (
    roles[width - 1] === 'key' &&
    spilt.every((cell) => /^[a-j1-9]$/i.test(cell)) &&
    row.cells
      .slice(0, width - 1)
      .every((cell, at) => at === 0 || !row.source?.includes(`, ${cell}`))
  ) {
    return { ...row, cells: [...row.cells.slice(0, width - 1), spilt.join(',')] };
  }
  const message = say('table.extraCells', { cells: row.cells.length, columns: String(width) });
  throw new ProblemError('table/extra-cells', message);
}

/** A lone T may be a letter to type. Where every typed key is T or F, they are true and false. */
function withTruthsSpelt(entries: Entry[]): Entry[] {
  const typed = entries.filter(
    ({ key, options, wrong }) => key !== '' && wrong.length === 0 && !options.some(Boolean),
  );
  if (typed.length < 2 || !typed.every(({ key }) => /^[tf]$/i.test(key))) return entries;
  for (const entry of typed) entry.keys = [String(/t/i.test(entry.key))];
  return entries;
}

/** Without known names, a first row whose key makes no sense is taken to be the header. */
function guessedHeader(body: readonly Row[], roles: Roles): Row | undefined {
  const [first, ...rest] = body
    .filter(({ cells }) => cells.filter(Boolean).length > 2)
    .slice(0, 20);
  if (!first || rest.length === 0 || !roles.includes('key')) return undefined;
  const entry = readEntry(first, roles);
  const isName =
    /\p{L}{2}/u.test(entry.key) && !entry.prompt.endsWith('?') && entry.prompt.length < 30;
  return isName && readStyle([entry]).share === 0 ? first : undefined;
}

export function importQuestionRows(
  rows: readonly Row[],
  header: Header | undefined,
  findings: Findings,
): void {
  const below = rows
    .slice((header?.at ?? -1) + 1)
    .map((row) => withWholeExplanation(row, header?.roles ?? []));
  // Quizizz's template explains its columns in a second row.
  const content = below.filter(
    ({ cells }, at) => at > 0 || !cells.some((cell) => /^Text of the question/i.test(cell)),
  );
  const roles = completeRoles(header?.roles ?? [], content);
  const names = header ? rows[header.at] : guessedHeader(content, roles);
  if (names && !header) findings.warn('table/header', say('table.header'), names.line);
  if (!roles.includes('prompt')) {
    throw new ProblemError('table/no-question-column', say('table.noQuestions'), {
      line: rows[0]?.line,
    });
  }
  const namesText = names?.cells.join();
  const body = content.filter(
    ({ cells, line }) => line > (names?.line ?? 0) && cells.join() !== namesText,
  );
  const entries = withTruthsSpelt(body.map((row) => readEntry(row, roles, header?.order)));
  const style = settleStyle(entries, namesText ?? '', findings);
  if (!style) return;
  reportUnknownColumns(names, roles, body, findings);
  findings.keyComesFirst ||= style === 'first' || style === 'beside' || roles.includes('wrong');
  const isRagged =
    body.filter(({ cells }) => cells.length > (names?.cells.length ?? 0)).length >
    Math.max(1, body.length / 2);
  const width = names?.source === undefined || isRagged ? Infinity : names.width;
  const instructions = new Instructions(findings);
  const firstLine = entries.find(hasAnswers)?.line ?? 0;
  let category: string | undefined;
  for (const [at, row] of body.entries()) {
    const entry = entries[at]!;
    const words = row.cells.filter((cell) => cell !== '' && !isNumber(cell));
    const lone = !hasAnswers(entry) && words.length === 1 ? words[0]! : '';
    if (
      lone &&
      (isHeading(lone) ||
        (!names && row.line < firstLine && !isDirection(lone) && !lone.endsWith('?')))
    ) {
      instructions.end();
      category = isHeading(lone) ? readCategory(lone.replaceAll('/', '//')) : undefined;
    } else if (isDirection(lone)) {
      instructions.add(asText(lone), row.line);
    } else if (entry.prompt === '' && !hasAnswers(entry)) {
      const stray = row.cells.find(
        (cell, column) => words.includes(cell) && roles[column] !== 'type' && !/^\d+ ?s/.test(cell),
      );
      if (stray)
        findings.warn('bank/stray-text', say('table.strayText', { text: quote(stray) }), row.line);
    } else {
      findings.attempt(
        row.line,
        () => {
          const whole =
            row.cells.length > width
              ? readEntry(fitted(row, width, roles), roles, header?.order)
              : entry;
          const about = readRowAbout(whole);
          about.instructions ??= instructions.take();
          about.category ??= category;
          findings.add({ ...readRowKey(whole, style, findings), ...about }, row.line);
        },
        () => [
          {
            prompt: asText(entry.prompt),
            category: readCategory(entry.cell('category')) ?? category,
          },
          [...entry.options, ...entry.wrong],
        ],
      );
    }
  }
  instructions.end();
}
