import { createHash, randomBytes } from 'node:crypto';

/** A secret of 160 bits. It is lower-case hexadecimal, which no LMS field or filter alters. */
export function newToken(): string {
  return randomBytes(20).toString('hex');
}

/** What is stored of a token, so that a copy of the database opens nothing. */
export function hashToken(token: string): string {
  return createHash('sha256').update(token).digest('base64url');
}
