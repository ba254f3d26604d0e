export interface BackOff {
  firstMs: number;
  longestMs: number;
}

const LONGEST_RETRY_AFTER_MS = 24 * 3600_000;

/** A `Retry-After` header, which holds seconds or a date, as a wait. */
function askedWait(header: string | null | undefined, now: number): number {
  const wait = /^\d+$/.test(header ?? '') ? Number(header) * 1000 : Date.parse(header ?? '') - now;
  return Math.min(wait || 0, LONGEST_RETRY_AFTER_MS);
}

/** How long to wait after so many failures. Jitter keeps a whole class from coming back at once. */
export function waitAfter(
  failures: number,
  { firstMs, longestMs }: BackOff,
  retryAfter?: string | null,
  now = Date.now(),
): number {
  const ceiling = Math.min(longestMs, firstMs * 2 ** (failures - 1));
  return Math.ceil(Math.max(ceiling * (0.5 + Math.random() / 2), askedWait(retryAfter, now)));
}
