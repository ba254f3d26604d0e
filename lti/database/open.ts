import { Kysely } from 'kysely';
import type { Config } from '../config.ts';
import { migrate } from './migrate.ts';
import { postgresDialect } from './postgres.ts';
import { sqliteDialect } from './sqlite.ts';
import type { Database, Tables } from './tables.ts';

/**
 * Opens and migrates the database. SQLite has one connection, so inside a transaction use only the
 * transaction: a query on the outer database would wait for ever.
 */
export async function openDatabase({ databaseUrl, dataFolder }: Config): Promise<Database> {
  const dialect = await (databaseUrl ? postgresDialect(databaseUrl) : sqliteDialect(dataFolder));
  const db = new Kysely<Tables>({ dialect });
  try {
    await migrate(db);
  } catch (error) {
    await db.destroy();
    throw error;
  }
  return db;
}
