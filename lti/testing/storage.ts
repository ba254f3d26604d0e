import { randomBytes } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

async function runOnPostgres(connectionString: string, sql: string) {
  const { Client } = await import('pg');
  const client = new Client({ connectionString });
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

/** An empty data folder, with an empty PostgreSQL database where TEST_DATABASE_URL is set. */
export async function createTestStorage() {
  const folder = await mkdtemp(join(tmpdir(), 'playleaf-test-'));
  const cluster = process.env.TEST_DATABASE_URL;
  const name = `playleaf_test_${randomBytes(6).toString('hex')}`;
  if (cluster) await runOnPostgres(cluster, `create database ${name}`);
  return {
    /** The environment of a server or command that uses this storage. */
    env: {
      PORT: '0',
      HOST: '127.0.0.1',
      PLAYLEAF_URL: '',
      PLAYLEAF_DATA: folder,
      DATABASE_URL: cluster ? Object.assign(new URL(cluster), { pathname: name }).href : '',
      PLAYLEAF_ALLOW_PRIVATE: '1',
      PLAYLEAF_LOG: 'error',
    },
    async remove() {
      if (cluster) await runOnPostgres(cluster, `drop database ${name} with (force)`);
      await rm(folder, { recursive: true, force: true });
    },
  };
}
