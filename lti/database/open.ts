import { ProblemError } from '@playleaf/core/problem';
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
  let db: Database | undefined;
  try {
    const dialect = await (databaseUrl ? postgresDialect(databaseUrl) : sqliteDialect(dataFolder));
    db = new Kysely<Tables>({ dialect });
    await migrate(db);
    return db;
  } catch (error) {
    await db?.destroy();
    if (error instanceof ProblemError) throw error;
    const { message, code } = error as NodeJS.ErrnoException;
    const place = databaseUrl ? 'DATABASE_URL' : 'PLAYLEAF_DATA';
    const sentence = `The database could not be opened: ${message || code}. Check ${place}.`;
    throw new ProblemError('database/unavailable', sentence, { place });
  }
}
