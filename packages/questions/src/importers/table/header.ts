// Finds the row that names a table's columns.
import { bareName, rolesOf, type Role, type Roles } from './names.ts';
import type { Row } from './rows.ts';
import { holdsData } from './titles.ts';

export interface Header {
  /** The index of its row. */
  at: number;
  roles: Roles;
  /** The option columns in the order in which keys count them: "Option 1" may stand after "Option 2". */
  order?: number[];
}

const MAX_TITLE_ROWS = 30;

const isSide = (role?: Role): boolean =>
  role === 'language' || role === 'term' || role === 'definition';

/** Such as "Spanish" and "English". A card may hold the same two words, so this fits only a first row. */
function namesTwoSides(roles: Roles, { cells }: Row): boolean {
  const named = roles.filter((role, at) => cells[at] && role !== 'unused' && role !== 'category');
  return isSide(named[0]) && named.filter(isSide).length > 1 && !named.includes('option');
}

export function isHeader(roles: Roles, { cells }: Row): boolean {
  const count = (...wanted: Role[]): number =>
    roles.filter((role) => role && wanted.includes(role)).length;
  if (count('term') > 0 && count('definition') > 0) return true;
  if (count('prompt') > 0 && count('key', 'wrong', 'option', 'optionList') > 0) return true;
  // A question's options may be A, B and C as well, but then its key is one of them.
  const named = cells.filter((cell, at) => roles[at] === 'option' && cell.length > 2).length;
  const keyNames = cells.filter(
    (cell, at) => roles[at] === 'key' && !/^(?:true|right|correct)$/i.test(cell),
  ).length;
  return named > 1 || (keyNames > 0 && count('option', 'wrong') > 1);
}

/** A question whose options happen to be names of columns: "Which is a verb?, answer, question, A". */
function isQuestion(roles: Roles, { cells }: Row, followsData: boolean): boolean {
  const options = roles.filter((role) => role === 'option').length;
  if (options > 1 && roles.includes('key')) return false;
  const first = cells.findIndex((cell, at) => roles[at] !== 'unused' && /\p{L}/u.test(cell));
  const prompt = roles[first] ? '' : (cells[first] ?? '');
  if (followsData || /^\d$/.test(cells.at(-1)!)) return /\s/.test(prompt);
  return /[?？]$|_{3}/.test(prompt) && options < 2 && /^[a-h]$/i.test(cells.at(-1)!);
}

/** Two names under other pairs, such as "front" and "back", are one more card. */
function isCard(roles: Roles, { cells }: Row, above: readonly Row[]): boolean {
  if (above.length === 0 || roles.filter((role) => role && role !== 'unused').length > 2)
    return false;
  const mayBeTitle = above.length === 1 && above[0]!.cells.some((cell) => cell.includes(' '));
  return !mayBeTitle || !cells.some((cell) => /^\p{Lu}/u.test(cell));
}

export function columnOrder({ cells }: Row, roles: Roles): number[] | undefined {
  const options = roles.flatMap((role, column) => (role === 'option' ? column : []));
  const labels = options.map((column) =>
    /(\d+|\p{L})(?: text)?$/u.exec(bareName(cells[column]!))?.[1]?.padStart(2, '0'),
  );
  if (
    new Set(labels).size < labels.length ||
    cells.some((cell) => /\b(?:one|two)\b/i.test(cell.slice(0, 12)))
  )
    return undefined;
  return options.toSorted((a, b) =>
    labels[options.indexOf(a)]! < labels[options.indexOf(b)]! ? -1 : 1,
  );
}

/** Looks past title rows. */
export function findHeader(rows: readonly Row[]): Header | undefined {
  const first = rows.find(({ cells }) => cells.filter(Boolean).length > 1);
  for (const [at, row] of rows.slice(0, MAX_TITLE_ROWS).entries()) {
    const roles = row.cells.length > 1 ? rolesOf(row) : [];
    if (!isHeader(roles, row) && !(row === first && namesTwoSides(roles, row))) continue;
    const data = rows.slice(0, at).filter((above) => holdsData(above, row, roles));
    if (!isCard(roles, row, data) && !isQuestion(roles, row, data.length > 0))
      return { at, roles, order: columnOrder(row, roles) };
  }
  return undefined;
}
