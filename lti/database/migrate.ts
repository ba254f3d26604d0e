import { Migrator, type Migration } from 'kysely';
import * as launches from './migrations/001-launches.ts';
import * as records from './migrations/002-records.ts';
import type { Database } from './tables.ts';

/** A released migration never changes. Add the next number. */
const migrations: Record<string, Migration> = {
  '001-launches': launches,
  '002-records': records,
};

/** Safe when several servers start at once: the migrator holds a lock and a transaction. */
export async function migrate(db: Database): Promise<void> {
  const provider = { getMigrations: async () => migrations };
  const { error } = await new Migrator({ db, provider }).migrateToLatest();
  if (error) throw error;
}
