import { Refusal } from '../http/refusal.ts';
import { hashToken, newToken } from '../keys/tokens.ts';
import type { Services } from '../services.ts';

export const INVITATION_DAYS = 7;

/** A link with which one platform can register itself. */
export async function createInvitation({ db, now, config }: Services): Promise<string> {
  const token = newToken();
  const expiresAt = now() + INVITATION_DAYS * 86_400_000;
  await db
    .insertInto('invitations')
    .values({ tokenHash: hashToken(token), expiresAt })
    .execute();
  return `${config.url}/lti/register?invite=${token}`;
}

/** Uses the invitation up, unless `work` fails: the admin can then mend the cause and try the same link. */
export async function withInvitation<T>(
  { db, now }: Services,
  token: string,
  work: () => Promise<T>,
): Promise<T> {
  const invitation = await db
    .deleteFrom('invitations')
    .where('tokenHash', '=', hashToken(token))
    .where('expiresAt', '>', now())
    .returningAll()
    .executeTakeFirst();
  if (!invitation) {
    const message =
      'This link has been used or has lapsed. Make another at /admin, or with "playleaf platform invite".';
    throw new Refusal(403, 'registration/invitation', message);
  }
  try {
    return await work();
  } catch (error) {
    await db.insertInto('invitations').values(invitation).execute();
    throw error;
  }
}
