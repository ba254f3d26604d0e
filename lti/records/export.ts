import { extension } from '@playleaf/xapi/vocabulary';
import Papa from 'papaparse';
import type { Services } from '../services.ts';
import type { ReadScope } from './scopes.ts';
import { searchStatements, type Cursor, type Search, type StoredStatement } from './search.ts';

const PAGE = 500;

export type ExportFormat = 'csv' | 'jsonl';
export type ExportFilter = Pick<Search, 'activityId' | 'since' | 'until'>;

function textOf(statement: StoredStatement, field: 'name' | 'description'): string | undefined {
  const map = 'definition' in statement.object ? statement.object.definition?.[field] : undefined;
  return Object.values(map ?? {})[0] as string | undefined;
}

const own =
  (name: Parameters<typeof extension>[0]) =>
  (statement: StoredStatement): unknown =>
    statement.result?.extensions?.[extension(name)];

const COLUMNS: Record<string, (statement: StoredStatement) => unknown> = {
  id: ({ id }) => id,
  timestamp: ({ timestamp }) => timestamp,
  learner: ({ actor }) => actor.account?.name,
  learner_name: ({ actor }) => actor.name,
  course: ({ context }) => context.contextActivities?.grouping?.at(-1)?.id,
  attempt: ({ context }) => context.registration,
  game: ({ context }) => context.extensions?.[extension('game')],
  verb: ({ verb }) => verb.display.en,
  object: ({ object }) => object.id,
  object_text: (statement) => textOf(statement, 'description') ?? textOf(statement, 'name'),
  parent: ({ context }) => context.contextActivities?.parent?.[0]?.id,
  response: ({ result }) => result?.response,
  success: ({ result }) => result?.success,
  scaled: ({ result }) => result?.score?.scaled,
  raw: ({ result }) => result?.score?.raw,
  max: ({ result }) => result?.score?.max,
  seconds: ({ result }) => result?.duration && parseFloat(result.duration.slice('PT'.length)),
  try: own('try'),
  counted: own('counted'),
  outcome: own('outcome'),
  game_score: own('game-score'),
};

/** Lines of CSV. Text that a spreadsheet would run as a formula gets an apostrophe before it. */
export function csvLines(rows: unknown[][]): string {
  return `${Papa.unparse(rows, { escapeFormulae: /^\s*[=+\-@＝＋－＠]|^[\t\r]/ })}\r\n`;
}

/** Yields the file in pieces, oldest statement first, holding one page in memory. */
export async function* exportStatements(
  services: Services,
  scope: ReadScope,
  format: ExportFormat,
  filter: ExportFilter = {},
): AsyncGenerator<string> {
  if (format === 'csv') yield csvLines([Object.keys(COLUMNS)]);
  let after: Cursor | undefined;
  do {
    const found = await searchStatements(services, scope, {
      ...filter,
      ascending: true,
      after,
      limit: PAGE,
    });
    const statements = found.map(({ statement }) => statement);
    if (statements.length === 0) return;
    yield format === 'csv'
      ? csvLines(statements.map((one) => Object.values(COLUMNS).map((cell) => cell(one))))
      : statements.map((one) => `${JSON.stringify(one)}\n`).join('');
    after = found[PAGE - 1];
  } while (after);
}
