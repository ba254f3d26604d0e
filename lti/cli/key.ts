import { ProblemError } from '@playleaf/core/problem';
import { Command } from 'commander';
import { createReadKey, listReadKeys, removeReadKey } from '../records/read-keys.ts';
import { findScope, listScopes, type ReadScope } from '../records/scopes.ts';
import { withServices } from './with-services.ts';

interface CreateOptions {
  name?: string;
  platform?: string;
  course?: string;
  json?: boolean;
}

/** Titles come from an LMS, and must not steer the terminal. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

function scopeInWords({ platformId, courseId }: ReadScope): string {
  return courseId ? `course ${courseId}` : platformId ? `platform ${platformId}` : 'every platform';
}

function create(options: CreateOptions): Promise<void> {
  return withServices(async (services) => {
    const scope = await findScope(services, options);
    const key = await createReadKey(services, { ...scope, name: options.name });
    if (options.json) return console.log(JSON.stringify({ ...key, ...scope }));
    console.log(`Key:    ${key.id}\nSecret: ${key.secret}\nAuthorization: ${key.authorization}`);
    console.error(
      `It reads the statements of ${scopeInWords(scope)}. The secret is not shown again.`,
    );
  });
}

async function list(): Promise<void> {
  const keys = await withServices(listReadKeys);
  for (const key of keys) {
    const made = new Date(key.createdAt).toISOString().slice(0, 10);
    console.log([key.id, made, scopeInWords(key), printable(key.name)].join('  ').trim());
  }
  if (keys.length === 0) console.error('There are no keys. Make one with "playleaf key create".');
}

async function remove(id: string): Promise<void> {
  if (await withServices((services) => removeReadKey(services, id)))
    return console.log(`Removed key ${id}.`);
  throw new ProblemError(
    'records/unknown-key',
    `There is no key "${id}". See "playleaf key list".`,
  );
}

async function scopes(): Promise<void> {
  let shown: string | undefined;
  for (const { platformId, platform, courseId, course } of await withServices(listScopes)) {
    if (platformId !== shown) console.log(`--platform ${platformId}  ${printable(platform)}`);
    if (courseId) console.log(`  --course ${courseId}  ${printable(course ?? '')}`);
    shown = platformId;
  }
  if (!shown) console.error('No platform is registered yet.');
}

export function keyCommand(): Command {
  const key = new Command('key').description('Manage the keys that read /xapi/statements.');
  key
    .command('create')
    .description('Make a read key. Without a platform or a course it reads everything.')
    .option('--name <text>', 'who it is for')
    .option('--platform <id>', "a platform's id, issuer or name")
    .option('--course <id>', "a course's id or title")
    .option('--json', 'print JSON')
    .action(create);
  key.command('list').description('List the keys.').action(list);
  key.command('remove').description('Revoke a key.').argument('<id>').action(remove);
  key
    .command('scopes')
    .description('List the platforms and courses, with their ids.')
    .action(scopes);
  return key;
}
