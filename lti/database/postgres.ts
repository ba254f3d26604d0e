import { PostgresDialect, type Dialect } from 'kysely';

export async function postgresDialect(connectionString: string): Promise<Dialect> {
  const { Pool, TypeOverrides, types } = await import('pg');
  // Times and counts fit a JavaScript number, which is what SQLite returns for them.
  const numbers = new TypeOverrides();
  numbers.setTypeParser(types.builtins.INT8, Number);
  numbers.setTypeParser(types.builtins.NUMERIC, Number);
  const pool = new Pool({ connectionString, types: numbers });
  // The pool drops a broken connection and any query on it rejects; unheard, the event would end the process.
  const ignore = (): void => {};
  pool.on('error', ignore).on('connect', (client) => client.on('error', ignore));
  return new PostgresDialect({ pool });
}
