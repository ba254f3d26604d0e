// LTI dynamic registration, from the tool's side.
import * as v from 'valibot';
import type { Platform } from '../database/tables.ts';
import { line, webAddress } from '../http/input.ts';
import { jsonOf, ownWords, type OutgoingReply } from '../http/outgoing.ts';
import { Refusal } from '../http/refusal.ts';
import { label } from '../launch/claims.ts';
import type { Services } from '../services.ts';
import { SCOPES } from './access-tokens.ts';
import { savePlatform } from './platforms.ts';
import { registrationRequest, TOOL_CONFIGURATION } from './tool.ts';

const PLATFORM_CONFIGURATION = 'https://purl.imsglobal.org/spec/lti-platform-configuration';
const ACCOUNT_NAME = 'https://canvas.instructure.com/lti/account_name';
const CANVAS_ISSUER = /^https?:\/\/canvas\.((beta|test)\.)?instructure\.com$/;

const OpenIdConfiguration = v.object({
  issuer: webAddress,
  authorization_endpoint: webAddress,
  token_endpoint: webAddress,
  jwks_uri: webAddress,
  registration_endpoint: webAddress,
  authorization_server: v.nullish(line(500)),
  scopes_supported: v.optional(v.array(v.string())),
  [PLATFORM_CONFIGURATION]: v.fallback(
    v.object({ product_family_code: label, [ACCOUNT_NAME]: label }),
    { product_family_code: '', [ACCOUNT_NAME]: '' },
  ),
});

const id = v.pipe(v.union([v.string(), v.number()]), v.transform(String), line(255));
const Registration = v.object({
  client_id: id,
  scope: v.fallback(v.optional(v.string()), undefined),
  [TOOL_CONFIGURATION]: v.optional(v.object({ deployment_id: v.nullish(id) }), {}),
});

const ADVICE: [RegExp, string][] = [
  [
    /token_already_used|expired|^401/i,
    "The LMS's own registration token is spent. Paste the link into the LMS again.",
  ],
  [/domain/i, 'Check that PLAYLEAF_URL is the address that browsers use, with its port.'],
  [/https|ssl/i, 'The LMS wants HTTPS. Put Playleaf behind it and set PLAYLEAF_URL.'],
  [
    /^/,
    'Check that this server can reach the LMS without signing in, or add the platform by hand at /admin.',
  ],
];

function readReply<S extends v.GenericSchema>(
  schema: S,
  reply: OutgoingReply,
  step: string,
): v.InferOutput<S> {
  const json = jsonOf(reply);
  const read = v.safeParse(schema, json);
  if (reply.ok && read.success) return read.output;
  const lacks = reply.ok && json && read.issues && v.getDotPath(read.issues[0]);
  const words = lacks ? `a reply with no valid "${lacks}"` : `"${ownWords(reply)}"`;
  const advice = ADVICE.find(([pattern]) => pattern.test(lacks ? '' : ownWords(reply)))![1];
  throw new Refusal(
    424,
    'registration/refused',
    `Asked ${step}, the LMS answered with ${words}. ${advice}`,
  );
}

/** A configuration must come from its issuer. Every Canvas claims the same one, wherever it runs. */
function checkIssuer(issuer: string, configurationUrl: string): void {
  if (new URL(issuer).origin === new URL(configurationUrl).origin || CANVAS_ISSUER.test(issuer))
    return;
  const message = `The configuration at ${new URL(configurationUrl).origin} names another issuer, ${issuer}. If that is right, add the platform by hand at /admin.`;
  throw new Refusal(400, 'registration/issuer', message);
}

export interface Registered {
  platform: Platform;
  /** The services that the platform did not grant. */
  lacking: ('grades' | 'rosters')[];
}

export async function register(
  services: Services,
  configurationUrl: string,
  token?: string,
): Promise<Registered> {
  const { outgoing, config } = services;
  const headers = {
    accept: 'application/json',
    ...(token && { authorization: `Bearer ${token}` }),
  };
  const offered = await outgoing.fetch(configurationUrl, { headers });
  const offer = readReply(OpenIdConfiguration, offered, 'for its configuration');
  checkIssuer(offer.issuer, configurationUrl);
  const { product_family_code: family, [ACCOUNT_NAME]: account } = offer[PLATFORM_CONFIGURATION];
  const reply = await outgoing.fetch(offer.registration_endpoint, {
    method: 'POST',
    headers: { ...headers, 'content-type': 'application/json' },
    body: JSON.stringify(registrationRequest(config.url, family, offer.scopes_supported)),
  });
  const registration = readReply(Registration, reply, 'to register Playleaf');
  const deployment = registration[TOOL_CONFIGURATION].deployment_id;
  const isCanvas = family === 'canvas';
  const platform = await savePlatform(
    services,
    {
      name: account.slice(0, 200) || new URL(configurationUrl).host,
      family: family.slice(0, 50),
      issuer: offer.issuer,
      clientId: registration.client_id,
      authUrl: offer.authorization_endpoint,
      tokenUrl: offer.token_endpoint,
      jwksUrl: offer.jwks_uri,
      // Canvas names a bare host here, but documents its token URL as the audience.
      tokenAudience: (!isCanvas && offer.authorization_server) || undefined,
      // One Canvas key has a deployment for each account or course that installs it.
      deployments: deployment && !isCanvas ? [deployment] : [],
    },
    { mayReplace: false },
  );
  const granted = registration.scope?.split(' ') ?? Object.values(SCOPES);
  const needs = [
    ['grades', SCOPES.score],
    ['rosters', SCOPES.roster],
  ] as const;
  return {
    platform,
    lacking: needs.filter(([, scope]) => !granted.includes(scope)).map(([name]) => name),
  };
}
