// The query of GET /xapi/statements.
import { isJsonObject } from '@playleaf/core/json';
import { readActor } from '@playleaf/xapi/actor';
import { UUID } from '@playleaf/xapi/destination';
import * as v from 'valibot';
import { line, readInput } from '../http/input.ts';
import { Refusal } from '../http/refusal.ts';

export const MAX_PAGE = 500;
const DEFAULT_PAGE = 100;
const CODE = 'records/bad-parameter';

const uuid = v.pipe(v.string(), v.regex(UUID, 'must be a UUID'), v.toLowerCase());
const iri = v.pipe(line(4000), v.regex(/^[a-z][\w+.-]*:./i, 'must be an IRI'));
const flag = v.pipe(
  v.string(),
  v.toLowerCase(),
  v.picklist(['true', 'false']),
  v.transform((word) => word === 'true'),
);

/** A time without a zone is in UTC. A `+` that was not escaped arrives as a space. */
export const time = v.pipe(
  v.string(),
  v.regex(
    /^\d{4}-\d\d-\d\d(T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[-+ ]\d\d:?\d\d)?)?$/,
    'must be a time such as 2026-09-01T08:00:00Z',
  ),
  v.transform((text) => Date.parse(/T[\d:.]+$/.test(text) ? `${text}Z` : text.replace(' ', '+'))),
  v.number('must be a time that exists'),
);

const Parameters = v.partial(
  v.object({
    statementId: uuid,
    voidedStatementId: uuid,
    agent: v.pipe(
      line(4000),
      v.check((text) => !text.includes('\\u0000'), 'must be an xAPI agent'),
      v.transform((text) => readActor(text, 'agent')),
    ),
    verb: iri,
    activity: iri,
    registration: uuid,
    related_activities: flag,
    related_agents: flag,
    since: time,
    until: time,
    limit: v.pipe(v.string(), v.digits('must be a whole number'), v.transform(Number)),
    format: v.picklist(['ids', 'exact', 'canonical']),
    attachments: flag,
    ascending: flag,
    /** Ours: where the page before ended. */
    after: v.pipe(
      v.string(),
      v.regex(/^\d{1,15}-\d{1,15}$/, 'must be as "more" gave it'),
      v.transform((text) => ({ storedAt: parseInt(text), seq: Number(text.split('-')[1]) })),
    ),
  }),
);

export type Parameters = v.InferOutput<typeof Parameters> & { limit: number };

export function readParameters(query: unknown): Parameters {
  const names = Object.keys(isJsonObject(query) ? query : {});
  const unknown = names.find((name) => !Object.hasOwn(Parameters.entries, name));
  if (unknown !== undefined) {
    const message = `"${unknown.slice(0, 40)}" is not a parameter. Use ${Object.keys(Parameters.entries).join(', ')}.`;
    throw new Refusal(400, CODE, message);
  }
  const filters = names.filter((name) => name !== 'format' && name !== 'attachments');
  const id = filters.find((name) => name === 'statementId' || name === 'voidedStatementId');
  if (id && filters.length > 1) {
    throw new Refusal(400, CODE, `"${id}" goes only with "format" and "attachments".`, {
      place: id,
    });
  }
  const { limit = DEFAULT_PAGE, ...rest } = readInput(Parameters, query, CODE);
  return { ...rest, limit: Math.min(limit || MAX_PAGE, MAX_PAGE) };
}
