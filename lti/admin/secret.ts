import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { jwtVerify, SignJWT } from 'jose';
import { hashToken, newToken } from '../keys/tokens.ts';
import type { Services } from '../services.ts';

const NAME = 'admin';
export const SESSION_SECONDS = 4 * 3600;

async function storedHash({ db }: Services): Promise<string | undefined> {
  return (
    await db.selectFrom('secrets').select('value').where('name', '=', NAME).executeTakeFirst()
  )?.value;
}

export function secretFile({ config }: Services): string {
  return join(config.dataFolder, 'admin-secret');
}

/**
 * Makes the secret of /admin and writes it to a file, as logs are read by too many. The database
 * keeps only its hash. Returns undefined where there is one already, unless asked to replace it.
 */
export async function makeAdminSecret(
  services: Services,
  { replace = false } = {},
): Promise<string | undefined> {
  const secret = newToken();
  const value = hashToken(secret);
  return services.db.transaction().execute(async (db) => {
    const made = await db
      .insertInto('secrets')
      .values({ name: NAME, value })
      .onConflict((conflict) =>
        replace ? conflict.column('name').doUpdateSet({ value }) : conflict.doNothing(),
      )
      .returning('name')
      .executeTakeFirst();
    if (!made) return undefined;
    await mkdir(services.config.dataFolder, { recursive: true, mode: 0o700 });
    await writeFile(secretFile(services), `${secret}\n`, { mode: 0o600 });
    return secret;
  });
}

/** A session for the right secret. It is signed with that secret's hash, so a new secret ends it. */
export async function signIn(services: Services, secret: string): Promise<string | undefined> {
  const hash = await storedHash(services);
  if (hash !== hashToken(secret.trim())) return undefined;
  return new SignJWT()
    .setProtectedHeader({ alg: 'HS256' })
    .setExpirationTime(Math.floor(services.now() / 1000) + SESSION_SECONDS)
    .sign(Buffer.from(hash));
}

export async function isSignedIn(
  services: Services,
  session: string | undefined,
): Promise<boolean> {
  const hash = session && (await storedHash(services));
  if (!hash) return false;
  const rules = { algorithms: ['HS256'], currentDate: new Date(services.now()) };
  return jwtVerify(session, Buffer.from(hash), rules).then(Boolean, () => false);
}
