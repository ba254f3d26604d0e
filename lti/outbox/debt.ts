// What the two outboxes, for scores and for statements, have in common.
import { waitAfter } from '@playleaf/xapi/back-off';
import type { Debt } from '../database/record-tables.ts';

/** Longer than a token request and a post can take, twice over. A dead server's work then frees itself. */
export const LEASE = 120_000;
const BACK_OFF = { firstMs: 2000, longestMs: 30 * 60_000 };

/** Why a delivery did not arrive. */
export interface Failure {
  /** Sending the same again cannot help until someone changes something. */
  isPermanent: boolean;
  error: string;
  retryAfter?: string | null;
}

export function newDebt(now: number): Debt {
  return { ...dueAgain(now), owedAt: now, leasedUntil: 0 };
}

export function dueAgain(now: number): Omit<Debt, 'owedAt' | 'leasedUntil'> {
  return { state: 'waiting', dueAt: now, failures: 0, error: null };
}

/** A passing failure is tried again for as long as it takes. */
export function afterFailure(
  failuresBefore: number,
  { isPermanent, error, retryAfter }: Failure,
  now: number,
): Omit<Debt, 'owedAt' | 'leasedUntil'> {
  const failures = failuresBefore + 1;
  const dueAt = now + waitAfter(failures, BACK_OFF, retryAfter, now);
  return {
    state: isPermanent ? 'failed' : 'waiting',
    failures,
    dueAt,
    error: error.replaceAll('\0', ''),
  };
}
