import { randomUUID } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { hiddenFields, html, type Html } from '../../lti/pages/html.ts';
import { newSigner, type Signer } from './keys.ts';
import { launchClaims, type Visit } from './messages.ts';
import { Rejection, type School } from './school.ts';

export const STORAGE_FRAME = 'post_message_forwarding';

export interface Form {
  action: string;
  fields: Record<string, string | undefined>;
}

export function selfPosting({ action, fields }: Form): Html {
  return html`<!doctype html>
    <html lang="en">
      <title>Launching</title>
      <form method="post" action="${action}">${hiddenFields(fields)}</form>
      <script>
        document.forms[0].submit();
      </script>
    </html>`;
}

/** The platform's side of an OIDC launch. */
export class Issuer {
  signer: Signer;
  readonly #school: School;
  readonly #visits = new Map<string, Visit>();

  constructor(school: School, signer: Signer) {
    this.#school = school;
    this.signer = signer;
  }

  async changeKey(): Promise<void> {
    this.signer = await newSigner();
  }

  get #storage(): Form['fields'] {
    return this.#school.manner === 'canvas' ? { lti_storage_target: STORAGE_FRAME } : {};
  }

  /** The form with which a launch begins. */
  login(visit: Visit): Form {
    const { tool, issuer } = this.#school;
    const hint = randomUUID();
    this.#visits.set(hint, visit);
    const fields = {
      iss: issuer,
      client_id: tool.clientId,
      lti_deployment_id: tool.deploymentId,
      target_link_uri: visit.link?.url ?? tool.launchUrl,
      login_hint: visit.person.id,
      lti_message_hint: hint,
    };
    return { action: tool.loginUrl, fields: { ...fields, ...this.#storage } };
  }

  async authorize(query: Form['fields']): Promise<Form> {
    const { tool } = this.#school;
    const { redirect_uri: action = '', lti_message_hint: hint = '', state, nonce } = query;
    if (!tool.redirectUris.includes(action)) throw new Rejection(400, 'Invalid redirect_uri');
    const visit = this.#visits.get(hint);
    // As in Moodle, a hint works once.
    this.#visits.delete(hint);
    const expected = {
      scope: 'openid',
      response_type: 'id_token',
      response_mode: 'form_post',
      prompt: 'none',
      client_id: tool.clientId,
      login_hint: visit?.person.id,
    };
    const wrong = Object.entries(expected).find(([name, value]) => query[name] !== value);
    if (!visit || !nonce || wrong) {
      const error_description = `Invalid ${wrong?.[0] ?? 'nonce'}`;
      return { action, fields: { error: 'invalid_request', error_description, state } };
    }
    const id_token = await this.signer.sign(launchClaims(this.#school, visit, nonce));
    return { action, fields: { id_token, state, ...this.#storage } };
  }
}

export function oidcRoutes(app: FastifyInstance, issuer: Issuer): void {
  app.get('/oidc/jwks', () => ({ keys: [issuer.signer.publicKey] }));
  app.get<{ Querystring: Form['fields'] }>('/oidc/auth', async ({ query }, reply) =>
    reply.type('text/html').send(selfPosting(await issuer.authorize(query)).markup),
  );
}
