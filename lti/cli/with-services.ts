import { existsSync } from 'node:fs';
import { readConfig } from '../config.ts';
import type { Services } from '../services.ts';

/**
 * Runs a command on the database that the environment names. Other commands never load a driver.
 * A missing SQLite file often means the wrong folder, so it is never made in silence.
 */
export async function withServices<T>(
  work: (services: Services) => Promise<T>,
  { mayCreate = true } = {},
): Promise<T> {
  const { openServices } = await import('../services.ts');
  const { requireSqliteFile, sqliteFile } = await import('../database/sqlite.ts');
  const config = readConfig();
  const isNew = !config.databaseUrl && !existsSync(sqliteFile(config.dataFolder));
  if (isNew && !mayCreate) requireSqliteFile(config.dataFolder);
  const services = await openServices(config);
  if (isNew) {
    console.error(
      `Made a new database in ${config.dataFolder}. If the server has one elsewhere, set PLAYLEAF_DATA to its folder.`,
    );
  }
  try {
    return await work(services);
  } finally {
    await services.close();
  }
}

/** For a command that an empty database would answer wrongly: nothing to export, nobody to erase. */
export function withRecords<T>(work: (services: Services) => Promise<T>): Promise<T> {
  return withServices(work, { mayCreate: false });
}
