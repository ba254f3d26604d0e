import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { faultsIn } from './validate.ts';

/**
 * A strict record store on loopback. Batches are all or nothing, and a known id is a conflict.
 * `fault` may be set to a status to answer with, or to 'lose-reply' or 'down'.
 */
export async function startRecordStore({ auth = 'Basic a2V5OnNlY3JldA==' } = {}) {
  const store = { statements: [], requests: 0, fault: undefined, refuses: () => false, auth };
  const server = createServer(async (request, response) => {
    const reply = (status, text = '') =>
      response
        .writeHead(status, {
          'access-control-allow-origin': '*',
          'access-control-allow-headers': 'authorization, content-type, x-experience-api-version',
        })
        .end(text);
    if (store.fault === 'down') return request.destroy();
    if (request.method === 'OPTIONS') return reply(204);
    const batch = await json(request).catch(() => []);
    store.requests++;
    if (typeof store.fault === 'number') return reply(store.fault, 'Not now');
    if (request.url !== '/xapi/statements') return reply(404);
    if (request.headers.authorization !== auth) return reply(401, 'Unknown key');
    if (request.headers['x-experience-api-version'] !== '1.0.3') return reply(400, 'No version');
    const faults = faultsIn(batch);
    if (faults.length > 0 || batch.some(store.refuses)) return reply(400, faults[0] ?? 'Unwelcome');
    const known = new Set(store.statements.map(({ id }) => id));
    if (batch.some(({ id }) => known.has(id))) return reply(409, 'Conflict');
    store.statements.push(...batch);
    if (store.fault === 'lose-reply') return response.destroy();
    return reply(200, JSON.stringify(batch.map(({ id }) => id)));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return Object.assign(store, {
    endpoint: `http://127.0.0.1:${server.address().port}/xapi/`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  });
}
