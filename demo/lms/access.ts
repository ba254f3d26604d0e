import { randomUUID } from 'node:crypto';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { verifyFromTool } from './keys.ts';
import { Rejection, type School } from './school.ts';

/** The access tokens that the platform has given out. */
export class Access {
  /** Each token's scopes. */
  readonly tokens = new Map<string, string[]>();
  /** So many of the next service calls are turned away as too many. */
  throttled = 0;
  readonly #school: School;
  readonly #usedAssertions = new Set<unknown>();

  constructor(school: School) {
    this.#school = school;
  }

  async grant(form: Record<string, string | undefined>): Promise<object> {
    const { tool, url } = this.#school;
    if (form.grant_type !== 'client_credentials')
      throw new Rejection(400, { error: 'unsupported_grant_type' });
    const { sub, jti } = await verifyFromTool(
      tool,
      form.client_assertion ?? '',
      `${url}/oidc/token`,
    ).catch(({ message }: Error) => Promise.reject(new Rejection(400, { error: message })));
    if (sub !== tool.clientId || !jti || this.#usedAssertions.has(jti)) {
      throw new Rejection(400, { error: 'invalid_client' });
    }
    this.#usedAssertions.add(jti);
    const scopes = form.scope?.split(' ') ?? [];
    if (!scopes.every((scope) => tool.scopes.includes(scope)))
      throw new Rejection(400, { error: 'invalid_scope' });
    const token = randomUUID();
    this.tokens.set(token, scopes);
    return { access_token: token, token_type: 'Bearer', expires_in: 3600, scope: form.scope };
  }

  require({ headers }: FastifyRequest, scope: string): void {
    const isCanvas = this.#school.manner === 'canvas';
    if (isCanvas && !headers['user-agent']) throw new Rejection(403, 'You must send a User-Agent.');
    if (this.throttled > 0) {
      this.throttled--;
      throw isCanvas
        ? new Rejection(403, '403 Forbidden (Rate Limit Exceeded)')
        : new Rejection(429, '');
    }
    const scopes = this.tokens.get(headers.authorization?.replace('Bearer ', '') ?? '');
    if (!scopes?.includes(scope)) throw new Rejection(401, { error: 'invalid_token' });
  }
}

export function tokenRoute(app: FastifyInstance, school: School, access: Access): void {
  // Moodle labels this JSON as HTML.
  const type = school.manner === 'moodle' ? 'text/html' : 'application/json';
  app.post<{ Body: Record<string, string> }>('/oidc/token', async ({ body }, reply) =>
    reply.type(type).send(JSON.stringify(await access.grant(body))),
  );
}
