import { createHash } from 'node:crypto';

/** How many seeds the property tests try. */
export const SEEDS = Number(process.env.SEEDS ?? 400);

export const fingerprint = (value) =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);

/** A copy of the level with one tile changed. */
export function withTile(level, { x, y }, sign) {
  const row = level.rows[y];
  return { ...level, rows: level.rows.with(y, row.slice(0, x) + sign + row.slice(x + 1)) };
}
