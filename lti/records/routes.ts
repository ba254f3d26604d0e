// The reading half of xAPI's statement resource.
import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { XAPI_VERSION } from '@playleaf/xapi/statement';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Refusal } from '../http/refusal.ts';
import type { Services } from '../services.ts';
import { authorityOf } from './identity.ts';
import { readParameters, type Parameters } from './parameters.ts';
import { requireReadKey } from './read-keys.ts';
import type { ReadScope } from './scopes.ts';
import { findStatement, searchStatements } from './search.ts';

const PATH = '/xapi/statements';
/** A statement is stamped when its transaction begins, and can be read only once that commits. */
const COMMIT_MARGIN = 10_000;

function requireVersion(request: FastifyRequest): void {
  if (/^1\.0(\.\d+)?$/.test(String(request.headers['x-experience-api-version']))) return;
  const message = `Send the header "X-Experience-API-Version: ${XAPI_VERSION}".`;
  throw new Refusal(400, 'records/bad-version', message);
}

/** For `format=ids`. Every text has one language, so `canonical` is the same as `exact`. */
function idsOnly(name: string, value: unknown): unknown {
  if (name === 'definition' || name === 'display') return undefined;
  return name === 'actor' ? { ...(value as object), name: undefined } : value;
}

function send(
  reply: FastifyReply,
  result: object,
  { format, attachments }: Parameters,
): FastifyReply {
  const json = JSON.stringify(result, format === 'ids' ? idsOnly : undefined);
  if (!attachments) return reply.type('application/json; charset=utf-8').send(json);
  const boundary = randomUUID();
  return reply
    .type(`multipart/mixed; boundary=${boundary}`)
    .send(`--${boundary}\r\nContent-Type: application/json\r\n\r\n${json}\r\n--${boundary}--\r\n`);
}

async function page(
  services: Services,
  scope: ReadScope,
  request: FastifyRequest,
  parameters: Parameters,
): Promise<object> {
  const { limit, agent, related_agents, related_activities } = parameters;
  const isAuthority =
    related_agents && isDeepStrictEqual(agent?.account, authorityOf(services).account);
  const found = await searchStatements(services, scope, {
    ...parameters,
    agent: isAuthority ? undefined : agent,
    isRelated: related_activities,
    limit: limit + 1,
  });
  const last = found.length > limit ? found[limit - 1] : undefined;
  const next =
    last &&
    new URLSearchParams({ ...(request.query as object), after: `${last.storedAt}-${last.seq}` });
  return {
    statements: found.slice(0, limit).map(({ statement }) => statement),
    more: next ? `${PATH}?${next}` : '',
  };
}

export function statementRoutes(app: FastifyInstance, services: Services): void {
  app.addHook('onSend', async (_, reply) => {
    reply.headers({
      'x-experience-api-version': XAPI_VERSION,
      'x-experience-api-consistent-through': new Date(services.now() - COMMIT_MARGIN).toISOString(),
      'cache-control': 'no-store',
    });
    if (reply.statusCode === 401)
      reply.header('www-authenticate', 'Basic realm="Playleaf records"');
  });

  app.get('/xapi/about', async () => ({ version: [XAPI_VERSION] }));

  app.get(PATH, async (request, reply) => {
    const scope = await requireReadKey(services, request.headers.authorization);
    requireVersion(request);
    const parameters = readParameters(request.query);
    const id = parameters.statementId ?? parameters.voidedStatementId;
    if (!id) return send(reply, await page(services, scope, request, parameters), parameters);
    const statement = await findStatement(services, scope, id, !parameters.statementId);
    if (!statement)
      throw new Refusal(404, 'records/unknown-statement', 'This key reads no such statement.');
    return send(
      reply.header('last-modified', new Date(statement.stored).toUTCString()),
      statement,
      parameters,
    );
  });

  app.route({
    method: ['POST', 'PUT', 'DELETE'],
    url: PATH,
    handler(_, reply) {
      reply.header('allow', 'GET, HEAD');
      const message =
        'Only Playleaf writes here, so that records cannot be forged. Send other statements to a full record store.';
      throw new Refusal(405, 'records/read-only', message);
    },
  });
}
