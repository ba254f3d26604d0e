// What the columns hold where their names do not say, told from their cells.
import { readBoolean } from '../choices.ts';
import { readStyle, type Reading } from './keys.ts';
import { readKind } from './kinds.ts';
import { splitList } from './lists.ts';
import type { Roles } from './names.ts';
import type { Row } from './rows.ts';

const SAMPLE_ROWS = 100;
const MAX_OPTIONS = 12;
const USUAL_SECONDS = /^(?:5|10|15|20|25|30|40|45|60|90|120|180|240|300)(?:[.,]0+)?$/;

export const isNumber = (cell: string): boolean => /^[-+]?\d+(?:[.,]\d*)?\)?$/.test(cell);

function share(rows: readonly Row[], column: number, test: (cell: string) => boolean): number {
  const filled = rows.map(({ cells }) => cells[column] ?? '').filter(Boolean);
  return filled.filter(test).length / Math.max(1, filled.length);
}

function findPrompt(rows: readonly Row[], free: readonly number[]): number | undefined {
  const weight = (column: number): number =>
    rows.reduce((sum, { cells }) => sum + Math.min(60, cells[column]?.length ?? 0), 0) /
      rows.length +
    60 * share(rows, column, (cell) => cell.endsWith('?'));
  const candidates = free.filter((column) => share(rows, column, isNumber) < 0.6).slice(0, 4);
  const heaviest = Math.max(...candidates.map(weight));
  return candidates.find((column) => weight(column) >= heaviest / 2.5);
}

/** Kahoot and Blooket put a time limit between the options and the key. */
function isTimeLimit(rows: readonly Row[], column: number): boolean {
  if (share(rows, column, (cell) => /^\d+ ?(?:s|secs?|seconds?)$/i.test(cell)) > 0.7) return true;
  const isConstant = new Set(rows.map(({ cells }) => cells[column])).size <= rows.length / 2;
  return (
    share(rows, column, (cell) => USUAL_SECONDS.test(cell)) > 0.7 &&
    (isConstant || share(rows, column - 1, isNumber) < 0.5)
  );
}

function findKey(
  rows: readonly Row[],
  roles: Roles,
  free: readonly number[],
): { key: number; options: number[] } | undefined {
  const prompt = roles.indexOf('prompt');
  const named = roles.flatMap((role, column) =>
    role === 'option' || role === 'optionList' ? column : [],
  );
  const after = free.filter((column) => column > prompt).slice(0, MAX_OPTIONS + 2);
  const keys = roles.includes('key')
    ? [roles.indexOf('key')]
    : named.length > 0
      ? free.slice(0, MAX_OPTIONS)
      : roles.includes('type')
        ? after
        : after.toReversed();
  const layouts = keys.map((key) => {
    const before = after.filter((column) => column < key);
    const options =
      named.length > 0
        ? named
        : before.length > 0
          ? before
          : after.filter((column) => column !== key);
    if (named.length === 0 && options.length > 2 && isTimeLimit(rows, options.at(-1)!))
      options.pop();
    const keyed = rows.map(({ cells }) => ({
      key: cells[key] ?? '',
      options: options.flatMap((column) =>
        roles[column] === 'optionList' ? splitList(cells[column] ?? '') : (cells[column] ?? ''),
      ),
    }));
    const choices = keyed.filter(
      (row) => row.options.some(Boolean) || readBoolean(row.key) === undefined,
    );
    // A column of points is all ones, which would make the first option right everywhere.
    const isConstant = rows.length > 2 && new Set(keyed.map((row) => row.key)).size === 1;
    const leftOut = after.filter((column) => column > key && !options.includes(column)).length;
    const truths = keyed.length - choices.length;
    const resolved =
      options.length < 2 && !roles.includes('optionList')
        ? 0
        : readStyle(choices).share * choices.length;
    const fit = (truths + resolved) / Math.max(1, keyed.length);
    return { key, options, fit, score: fit - (isConstant ? 0.2 : 0) - leftOut * 0.01 };
  });
  return layouts.filter(({ fit }) => fit >= 0.6).sort((a, b) => b.score - a.score)[0];
}

/** Two key columns may hold two right options, or one option twice: as a letter and as text. */
function withBestKey(roles: Roles, rows: readonly Row[]): Roles {
  const columns = (wanted: string): number[] =>
    roles.flatMap((role, column) => (role === wanted ? column : []));
  const [keys, options] = [columns('key'), columns('option')];
  if (keys.length < 2 || options.length < 2) return roles;
  const read = (used: number[]): Reading =>
    readStyle(
      rows.map(({ cells }) => ({
        key: used.flatMap((column) => cells[column] || []).join(';'),
        options: options.map((column) => cells[column] ?? ''),
      })),
    );
  const fits = keys.map((key) => read([key]).share);
  const best = Math.max(...fits);
  if (best < 0.6 || read(keys).share >= best) return roles;
  const key = keys[fits.indexOf(best)];
  return roles.map((role, column) => (role === 'key' && column !== key ? undefined : role));
}

/**
 * Fills in the prompt, the options and the key, as far as the cells bear them out. Where no key
 * is found, the columns after the prompt are options.
 */
export function completeRoles(given: Roles, body: readonly Row[]): Roles {
  const rows = body.filter(({ cells }) => cells.filter(Boolean).length > 1).slice(0, SAMPLE_ROWS);
  const width = Math.max(given.length, ...rows.map(({ cells }) => cells.length));
  const roles = Array.from({ length: width }, (_, column) => given[column]);
  const free = (): number[] =>
    roles.flatMap((role, column) => (!role && share(rows, column, () => true) > 0 ? column : []));
  // Blooket flags typed questions in a column with no name, after all the others.
  const kinds = [...free().slice(0, 3), ...free().slice(-1)].find(
    (column) => share(rows, column, (cell) => readKind(cell) !== undefined) > 0.7,
  );
  if (kinds !== undefined && !roles.includes('type')) roles[kinds] = 'type';
  if (!roles.includes('prompt')) {
    const named = roles.findIndex((role) => role === 'term' || role === 'definition');
    const prompt = named >= 0 ? named : findPrompt(rows, free());
    if (prompt === undefined) return roles;
    roles[prompt] = 'prompt';
  }
  const hasOptions = roles.some(
    (role) => role === 'option' || role === 'wrong' || role === 'optionList',
  );
  if (hasOptions && roles.includes('key')) return withBestKey(roles, rows);
  const found = findKey(rows, roles, free());
  const unkeyed =
    hasOptions || roles.includes('key')
      ? []
      : free().filter((column) => column > roles.indexOf('prompt'));
  for (const column of found?.options ?? unkeyed) roles[column] ??= 'option';
  if (found) roles[found.key] = 'key';
  return roles;
}
