import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { ProblemError } from '@playleaf/core/problem';
import type Sqlite from 'better-sqlite3';
import {
  CompiledQuery,
  SqliteAdapter,
  SqliteDialect,
  SqliteDriver,
  type DatabaseConnection,
  type Dialect,
  type SqliteDatabase,
  type SqliteStatement,
} from 'kysely';

const MAX_PREPARED = 500;

/** Takes the write lock at once, so that a command run beside the server waits and does not fail. */
class ImmediateDriver extends SqliteDriver {
  override async beginTransaction(connection: DatabaseConnection): Promise<void> {
    await connection.executeQuery(CompiledQuery.raw('begin immediate'));
  }
}

/** SQLite can roll a schema change back, so a crash never leaves half a migration. */
class TransactionalAdapter extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

function reusingStatements(file: Sqlite.Database): SqliteDatabase {
  const prepared = new Map<string, SqliteStatement>();
  return {
    close: () => file.close(),
    prepare(sql) {
      if (prepared.size >= MAX_PREPARED) prepared.clear();
      if (!prepared.has(sql)) prepared.set(sql, file.prepare(sql));
      return prepared.get(sql)!;
    },
  };
}

export async function loadSqlite(): Promise<typeof Sqlite> {
  try {
    return (await import('better-sqlite3')).default;
  } catch {
    throw new ProblemError(
      'database/no-driver',
      'The SQLite driver is not installed. Run "npm install better-sqlite3@12", or set DATABASE_URL to use PostgreSQL.',
    );
  }
}

export function sqliteFile(dataFolder: string): string {
  return join(dataFolder, 'playleaf.sqlite');
}

/** For work that a new, empty database would answer wrongly. */
export function requireSqliteFile(dataFolder: string): string {
  const file = sqliteFile(dataFolder);
  if (existsSync(file)) return file;
  const message = `There is no database in ${dataFolder}. Set PLAYLEAF_DATA to the server's data folder.`;
  throw new ProblemError('database/missing', message, { place: 'PLAYLEAF_DATA' });
}

export async function sqliteDialect(dataFolder: string): Promise<Dialect> {
  const Driver = await loadSqlite();
  mkdirSync(dataFolder, { recursive: true, mode: 0o700 });
  const file = new Driver(sqliteFile(dataFolder), { timeout: 30_000 });
  for (const pragma of ['journal_mode = wal', 'synchronous = full', 'foreign_keys = on']) {
    file.pragma(pragma);
  }
  const config = { database: reusingStatements(file) };
  return Object.assign(new SqliteDialect(config), {
    createDriver: () => new ImmediateDriver(config),
    createAdapter: () => new TransactionalAdapter(),
  });
}
