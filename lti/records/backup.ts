// A backup is one file: a SQLite database, or PostgreSQL's own dump.
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chmod, copyFile, mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { promisify } from 'node:util';
import { ProblemError } from '@playleaf/core/problem';
import type { Config } from '../config.ts';
import { loadSqlite, requireSqliteFile, sqliteFile } from '../database/sqlite.ts';

/** The password goes in the environment, as other users can read a command line. */
async function runPostgres(program: string, databaseUrl: string, words: string[]): Promise<void> {
  const url = new URL(databaseUrl);
  const env = {
    ...process.env,
    ...(url.password && { PGPASSWORD: decodeURIComponent(url.password) }),
  };
  url.password = '';
  try {
    await promisify(execFile)(program, ['--no-password', `--dbname=${url.href}`, ...words], {
      env,
    });
  } catch (error) {
    const { code, stderr } = error as { code?: string; stderr?: string };
    const message =
      code === 'ENOENT'
        ? `${program} is not installed. Install PostgreSQL's client programs.`
        : `${program} failed: ${stderr?.trim()}`;
    throw new ProblemError('backup/failed', message);
  }
}

async function copySqlite(dataFolder: string, target: string): Promise<void> {
  const source = requireSqliteFile(dataFolder);
  const database = new (await loadSqlite())(source, { timeout: 30_000 });
  try {
    database.prepare('vacuum into ?').run(target);
  } finally {
    database.close();
  }
}

/** The file gets its name only once it is whole and on the disk. It holds the server's private keys. */
async function writeWhole(file: string, fill: (partial: string) => Promise<void>): Promise<void> {
  const partial = `${resolve(file)}.${process.pid}.partial`;
  await writeFile(partial, '', { mode: 0o600, flag: 'wx' });
  try {
    await fill(partial);
    await chmod(partial, 0o600);
    const handle = await open(partial, 'r+');
    await handle.sync().finally(() => handle.close());
    await rename(partial, file);
  } finally {
    await rm(partial, { force: true });
  }
}

/** Copies the database as of one moment, while servers go on writing. */
export async function backUp({ databaseUrl, dataFolder }: Config, file: string): Promise<void> {
  if (existsSync(file))
    throw new ProblemError('backup/exists', `${file} exists already. Choose another name.`);
  if (!existsSync(dirname(file)))
    throw new ProblemError('backup/no-folder', `There is no folder ${dirname(file)}.`);
  await writeWhole(file, (partial) =>
    databaseUrl
      ? runPostgres('pg_dump', databaseUrl, ['--format=custom', `--file=${partial}`])
      : copySqlite(dataFolder, partial),
  );
}

async function requireSound(file: string, name: string): Promise<void> {
  const database = new (await loadSqlite())(file, { readonly: true });
  try {
    database.prepare('select count(*) from statements').get();
    if (database.pragma('quick_check', { simple: true }) === 'ok') return;
  } catch {
    // The refusal below covers a file that is no database at all.
  } finally {
    database.close();
  }
  throw new ProblemError('backup/damaged', `${name} is not a whole SQLite backup of Playleaf.`);
}

/** Restores into an empty data folder or database, and never over anything. */
export async function restore({ databaseUrl, dataFolder }: Config, file: string): Promise<void> {
  if (!existsSync(file)) throw new ProblemError('backup/no-file', `There is no file ${file}.`);
  if (databaseUrl) {
    return runPostgres('pg_restore', databaseUrl, [
      '--single-transaction',
      '--no-owner',
      '--no-privileges',
      resolve(file),
    ]);
  }
  const target = sqliteFile(dataFolder);
  if (existsSync(target) || existsSync(`${target}-wal`)) {
    const message = `${dataFolder} holds a database. Stop the server and move the folder away, or set PLAYLEAF_DATA to a new one.`;
    throw new ProblemError('backup/not-empty', message);
  }
  await mkdir(dataFolder, { recursive: true, mode: 0o700 });
  await writeWhole(target, async (partial) => {
    await copyFile(file, partial);
    await requireSound(partial, file);
  });
}
