import type { Insertable } from 'kysely';
import type { AnswerRow, AttemptRow, StatementRow } from '../database/record-tables.ts';
import type { Database } from '../database/tables.ts';
import { newDebt } from '../outbox/debt.ts';

/** Both databases limit the values in one query. */
const ROWS_A_QUERY = 200;

/** The rows that nearly every request adds. Many requests' rows go in one query for each table. */
export interface Writes {
  attempts: AttemptRow[];
  answers: AnswerRow[];
  statements: Insertable<StatementRow>[];
}

export const noWrites = (): Writes => ({ attempts: [], answers: [], statements: [] });

function* inParts<Row>(rows: Row[]): Generator<Row[]> {
  for (let at = 0; at < rows.length; at += ROWS_A_QUERY) yield rows.slice(at, at + ROWS_A_QUERY);
}

async function storeAttempts(db: Database, rows: AttemptRow[]): Promise<void> {
  await db
    .insertInto('attempts')
    .values(rows)
    .onConflict((conflict) =>
      conflict.column('id').doUpdateSet(({ ref }) => ({
        revisionId: ref('excluded.revisionId'),
        state: ref('excluded.state'),
        answered: ref('excluded.answered'),
        grade: ref('excluded.grade'),
        counts: ref('excluded.counts'),
        activeAt: ref('excluded.activeAt'),
        endedAt: ref('excluded.endedAt'),
      })),
    )
    .execute();
}

/** A statement whose id is known was sent before, and is not stored or forwarded again. */
async function storeStatements(
  db: Database,
  rows: Writes['statements'],
  isForwarded: boolean,
): Promise<void> {
  const insert = db
    .insertInto('statements')
    .values(rows)
    .onConflict((conflict) => conflict.column('id').doNothing());
  if (!isForwarded) return void (await insert.execute());
  const stored = await insert.returning(['seq', 'storedAt']).execute();
  const owed = stored.map(({ seq, storedAt }) => ({ seq, ...newDebt(storedAt) }));
  if (owed.length > 0) await db.insertInto('forwards').values(owed).execute();
}

export async function storeWrites(
  db: Database,
  all: Writes[],
  isForwarded: boolean,
): Promise<void> {
  // Of two versions of one attempt the later stands.
  const attempts = new Map(all.flatMap(({ attempts }) => attempts).map((row) => [row.id, row]));
  for (const rows of inParts([...attempts.values()])) await storeAttempts(db, rows);
  for (const rows of inParts(all.flatMap(({ answers }) => answers))) {
    await db.insertInto('answers').values(rows).execute();
  }
  for (const rows of inParts(all.flatMap(({ statements }) => statements))) {
    await storeStatements(db, rows, isForwarded);
  }
}
