import { ProblemError } from '@playleaf/core/problem';
import { Migrator, type Migration } from 'kysely';
import * as launches from './migrations/001-launches.ts';
import * as records from './migrations/002-records.ts';
import * as offers from './migrations/003-offers.ts';
import type { Database } from './tables.ts';

/** A released migration never changes. Add the next number. */
const migrations: Record<string, Migration> = {
  '001-launches': launches,
  '002-records': records,
  '003-offers': offers,
};

/** Safe when several servers start at once: the migrator holds a lock and a transaction. */
export async function migrate(db: Database): Promise<void> {
  const provider = { getMigrations: async () => migrations };
  const { error } = await new Migrator({ db, provider }).migrateToLatest();
  if (error instanceof Error && /previously executed migration .* is missing/.test(error.message)) {
    const message =
      'The database was made by a newer Playleaf. Update this one, or restore an older backup.';
    throw new ProblemError('database/newer', message);
  }
  if (error) throw error;
}
