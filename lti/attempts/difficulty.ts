import type { Evidence } from '@playleaf/referee/attempt/ability';
import type { Learned } from '@playleaf/referee/attempt/deal';
import type { Services } from '../services.ts';

const FRESH_FOR = 60_000;
const MAX_CACHED_LINKS = 1000;
const cache = new Map<string, { learned: Learned; until: number }>();

/** What a class's first answers say of each task. `learnedDifficulty` turns that into a rating. */
export async function classEvidence(
  { db }: Services,
  linkId: string,
): Promise<Map<string, Evidence>> {
  const rows = await db
    .selectFrom('answers')
    .select(({ fn }) => [
      'taskId',
      fn.countAll<number>().as('answers'),
      fn.avg<number>('credit').as('meanCredit'),
      fn.avg<number>('ability').as('meanAbility'),
    ])
    .where('linkId', '=', linkId)
    .where('number', '=', 1)
    .groupBy('taskId')
    .execute();
  return new Map(rows.map(({ taskId, ...evidence }) => [taskId, evidence]));
}

/** The same, up to a minute old. */
export async function learnedFor(services: Services, linkId: string): Promise<Learned> {
  const known = cache.get(linkId);
  if (known && known.until > services.now()) return known.learned;
  const learned = await classEvidence(services, linkId);
  if (cache.size >= MAX_CACHED_LINKS) cache.clear();
  cache.set(linkId, { learned, until: services.now() + FRESH_FOR });
  return learned;
}
