import { randomUUID } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import * as v from 'valibot';
import { PRACTICE_CLIENT } from '../../lti/platforms/platforms.ts';
import { ROSTER_SCOPE, SCORE_SCOPE } from './messages.ts';
import { Rejection, type School } from './school.ts';

const TOOL = 'https://purl.imsglobal.org/spec/lti-tool-configuration';
const PRIVACY = 'https://canvas.instructure.com/lti/privacy_level';
const SCOPES = [SCORE_SCOPE, ROSTER_SCOPE];

const Request = v.object({
  application_type: v.literal('web'),
  grant_types: v.pipe(
    v.array(v.string()),
    v.includes('implicit'),
    v.includes('client_credentials'),
  ),
  response_types: v.strictTuple([v.literal('id_token')]),
  initiate_login_uri: v.string(),
  redirect_uris: v.array(v.string()),
  client_name: v.string(),
  jwks_uri: v.string(),
  token_endpoint_auth_method: v.literal('private_key_jwt'),
  scope: v.string(),
  [TOOL]: v.object({
    domain: v.string(),
    target_link_uri: v.pipe(v.string(), v.url()),
    messages: v.array(v.object({ type: v.string() })),
    claims: v.array(v.string()),
    custom_parameters: v.optional(v.record(v.string(), v.string()), {}),
    [PRIVACY]: v.optional(v.string(), 'anonymous'),
  }),
});

/** Dynamic registration. Returns a function that makes the address at which an admin's frame opens. */
export function registrationRoutes(app: FastifyInstance, school: School): (link: string) => string {
  const tokens = new Set<string>();
  const tokenOf = (header = ''): string => header.replace('Bearer ', '');
  const isCanvas = school.manner === 'canvas';

  app.get('/oidc/configuration', ({ headers }) => {
    if (isCanvas && !tokens.has(tokenOf(headers.authorization))) {
      throw new Rejection(401, { errorMessage: 'Invalid registration token' });
    }
    return {
      issuer: school.issuer,
      authorization_endpoint: `${school.url}/oidc/auth`,
      token_endpoint: `${school.url}/oidc/token`,
      jwks_uri: `${school.url}/oidc/jwks`,
      registration_endpoint: `${school.url}/oidc/register`,
      authorization_server: isCanvas ? 'canvas.instructure.com' : undefined,
      scopes_supported: [...SCOPES, 'openid'],
      'https://purl.imsglobal.org/spec/lti-platform-configuration': {
        product_family_code: school.manner,
      },
    };
  });

  app.post('/oidc/register', ({ headers, body }) => {
    if (!tokens.delete(tokenOf(headers.authorization)))
      throw new Rejection(401, 'token_already_used');
    const read = v.safeParse(Request, body);
    if (!read.success)
      throw new Rejection(400, `missing required attribute ${v.getDotPath(read.issues[0])}`);
    const request = read.output;
    const tool = request[TOOL];
    if (tool.domain !== new URL(tool.target_link_uri).host) {
      throw new Rejection(400, 'domain_targetlinkuri_mismatch');
    }
    school.registered = {
      clientId: `${PRACTICE_CLIENT}${randomUUID()}`,
      deploymentId: '1',
      loginUrl: request.initiate_login_uri,
      launchUrl: tool.target_link_uri,
      redirectUris: request.redirect_uris,
      jwksUrl: request.jwks_uri,
      custom: tool.custom_parameters,
      scopes: request.scope.split(' ').filter((scope) => SCOPES.includes(scope)),
      sendsNames: isCanvas
        ? ['public', 'name_only'].includes(tool[PRIVACY])
        : tool.claims.includes('name'),
    };
    const { clientId, deploymentId, scopes } = school.registered;
    const configuration = { ...tool, deployment_id: isCanvas ? undefined : deploymentId };
    return { ...request, client_id: clientId, scope: scopes.join(' '), [TOOL]: configuration };
  });

  return (link) => {
    const token = randomUUID();
    tokens.add(token);
    const url = new URL(link);
    url.searchParams.set('openid_configuration', `${school.url}/oidc/configuration`);
    url.searchParams.set('registration_token', token);
    return url.href;
  };
}
