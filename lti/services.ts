import type { Config } from './config.ts';
import { openDatabase } from './database/open.ts';
import type { Database } from './database/tables.ts';
import { games, type Games } from './games.ts';
import { ANY_ADDRESS, Outgoing, PUBLIC_ONLY } from './http/outgoing.ts';
import { SigningKeys } from './keys/signing-keys.ts';
import { AccessTokens } from './platforms/access-tokens.ts';

/** What routes, workers and commands stand on. Nothing here holds state beyond caches. */
export interface Services {
  config: Config;
  db: Database;
  dialect: 'sqlite' | 'postgres';
  games: Games;
  /** The clock, in milliseconds since 1970. */
  now(): number;
  outgoing: Outgoing;
  signingKeys: SigningKeys;
  accessTokens: AccessTokens;
  close(): Promise<void>;
}

export async function openServices(
  config: Config,
  parts: Partial<Pick<Services, 'now' | 'games'>> = {},
): Promise<Services> {
  const now = parts.now ?? Date.now;
  const db = await openDatabase(config);
  const outgoing = new Outgoing(config.allowPrivate ? ANY_ADDRESS : PUBLIC_ONLY);
  const signingKeys = new SigningKeys(db, now);
  return {
    config,
    db,
    dialect: config.databaseUrl ? 'postgres' : 'sqlite',
    games: parts.games ?? games,
    now,
    outgoing,
    signingKeys,
    accessTokens: new AccessTokens(outgoing, signingKeys, now),
    async close() {
      await outgoing.close();
      await db.destroy();
    },
  };
}
