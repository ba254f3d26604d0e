import type { FastifyReply, FastifyRequest } from 'fastify';
import * as v from 'valibot';
import type { Platform } from '../database/tables.ts';
import { line, readInput } from '../http/input.ts';
import { Refusal } from '../http/refusal.ts';
import { hiddenFields, html } from '../pages/html.ts';
import { notice, sendPage } from '../pages/page.ts';
import { wordsFor } from '../pages/words.ts';
import type { PlatformKeys } from '../platforms/platform-keys.ts';
import { readPlatform } from '../platforms/platforms.ts';
import type { Services } from '../services.ts';
import {
  cookieName,
  createLogin,
  hasCookie,
  LOGIN_COOKIE,
  requireLogin,
  type Login,
} from './logins.ts';
import { noteIssuer } from './refusals.ts';
import { storagePage } from './storage-page.ts';

const hints = {
  login_hint: line(2000),
  lti_message_hint: v.optional(v.pipe(v.string(), v.maxLength(8000))),
};
const Initiation = v.object({
  iss: line(500),
  client_id: v.optional(line(255)),
  lti_storage_target: v.optional(line(200)),
  ...hints,
});
const Continuation = v.object({ state: line(100), ...hints });
type Hints = { login_hint: string; lti_message_hint?: string };

async function findPlatform(
  { db }: Services,
  issuer: string,
  clientId?: string,
): Promise<Platform> {
  const query = db.selectFrom('platforms').selectAll().where('issuer', '=', issuer).limit(2);
  const found = await (clientId ? query.where('clientId', '=', clientId) : query).execute();
  if (found.length === 1) return found[0]!;
  const message =
    found.length > 1
      ? `Several platforms have the issuer "${issuer}", and the LMS sent no client_id. Add ?client_id=… to the tool's login URL.`
      : `No platform is registered with the issuer "${issuer}"${clientId ? ` and the client id "${clientId}"` : ''}. An admin can add it in Playleaf.`;
  throw new Refusal(400, 'launch/unknown-platform', message);
}

function withQuery(address: string, fields: Record<string, string | undefined>): string {
  const url = new URL(address);
  for (const [name, value] of Object.entries(fields)) {
    if (value !== undefined) url.searchParams.set(name, value);
  }
  return url.href;
}

function authUrl({ config }: Services, platform: Platform, login: Login, given: Hints): string {
  return withQuery(platform.authUrl, {
    scope: 'openid',
    response_type: 'id_token',
    response_mode: 'form_post',
    prompt: 'none',
    client_id: platform.clientId,
    redirect_uri: `${config.url}/lti/launch`,
    state: login.state,
    nonce: login.nonce,
    ...given,
  });
}

/** The platform's third-party login request. */
export async function beginLogin(
  services: Services,
  keys: PlatformKeys,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<FastifyReply> {
  const fields = { ...(request.query as object), ...(request.body as object) };
  const { iss, client_id, lti_storage_target, ...given } = readInput(
    Initiation,
    fields,
    'launch/login',
  );
  noteIssuer(request, iss);
  const platform = await findPlatform(services, iss, client_id);
  keys.warm(platform);
  const { login, secret } = await createLogin(services, platform, lti_storage_target);
  reply.setCookie(cookieName(services.config, login), secret, LOGIN_COOKIE);
  const cookieCheck = withQuery(`${services.config.url}/lti/login/check`, {
    state: login.state,
    ...given,
  });
  if (!login.storageTarget) return reply.redirect(cookieCheck, 303);
  const put = { secret, next: authUrl(services, platform, login, given), otherwise: cookieCheck };
  return sendPage(
    reply,
    storagePage(await wordsFor(request.headers['accept-language']), platform, login, put),
  );
}

/**
 * Sees whether the cookie stuck before going on to the platform. Afterwards would be too late:
 * Moodle honours a login's hints only once, so they could not be used again in a new window.
 */
export async function continueLogin(
  services: Services,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<FastifyReply> {
  const { state, ...given } = readInput(Continuation, request.query, 'launch/login');
  const login = await requireLogin(services, state);
  const platform = await readPlatform(services, login.platformId);
  noteIssuer(request, platform.issuer);
  if (hasCookie(services.config, request, login)) {
    return reply.redirect(authUrl(services, platform, login, given), 303);
  }
  if (request.headers['sec-fetch-dest'] === 'document') {
    const message = `This browser keeps no cookie from ${services.config.url}. Allow cookies for it. Playleaf's address must use HTTPS and be the one in PLAYLEAF_URL.`;
    throw new Refusal(400, 'launch/no-cookies', message);
  }
  const { lang, say } = await wordsFor(request.headers['accept-language']);
  const body = html`<p>${say('newWindowText')}</p>
    <form method="post" action="/lti/login" target="_blank">
      ${hiddenFields({ iss: platform.issuer, client_id: platform.clientId, ...given })}
      <button class="primary">${say('newWindowButton')}</button>
    </form>`;
  return sendPage(reply, notice(say('newWindowTitle'), body, { lang }));
}
