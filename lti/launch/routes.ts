import type { FastifyInstance } from 'fastify';
import * as v from 'valibot';
import { line, readInput } from '../http/input.ts';
import { requireOwnOrigin } from '../http/own-origin.ts';
import { describeError, Refusal } from '../http/refusal.ts';
import { sendPage } from '../pages/page.ts';
import { refusedPage } from '../pages/problem-page.ts';
import { wordsFor } from '../pages/words.ts';
import { PlatformKeys } from '../platforms/platform-keys.ts';
import { readPlatform } from '../platforms/platforms.ts';
import type { Services } from '../services.ts';
import { admit } from './admit.ts';
import { label, type Claims } from './claims.ts';
import { LAUNCHED_PAGES, launchPage, scriptPage } from './launch-page.ts';
import { beginLogin, continueLogin } from './login.ts';
import {
  cookieName,
  hasCookie,
  holdClaims,
  isOwnSecret,
  LOGIN_COOKIE,
  requireLogin,
} from './logins.ts';
import { noteIssuer, recordRefusal } from './refusals.ts';
import { storagePage } from './storage-page.ts';
import { verifyLaunch } from './verify.ts';

const Failure = v.object({ error: v.string(), error_description: label });
const Response = v.object({ state: line(100), id_token: v.string() });
const Confirmation = v.object({ state: line(100), secret: v.string() });

function otherBrowser(): Refusal {
  const message =
    'The launch did not come back to the browser that began it, or its cookie was dropped.';
  return new Refusal(401, 'launch/other-browser', message);
}

function readResponse(body: unknown): v.InferOutput<typeof Response> {
  const failure = v.safeParse(Failure, body);
  if (failure.success) {
    const words = `${failure.output.error.slice(0, 80)} ${failure.output.error_description}`.trim();
    const message = `The LMS refused the login: "${words}". Sign in to it again. If that does not help, check the tool's client id and redirect URI.`;
    throw new Refusal(401, 'launch/platform-error', message);
  }
  if (v.is(v.object({ oauth_consumer_key: v.string() }), body)) {
    throw new Refusal(
      400,
      'launch/version',
      'The launch is LTI 1.1. Set the tool to LTI 1.3 in the LMS.',
    );
  }
  return readInput(Response, body ?? {}, 'launch/response');
}

export function launchRoutes(app: FastifyInstance, services: Services): void {
  const { config, db } = services;
  const keys = new PlatformKeys(services);

  app.setErrorHandler(async (error, request, reply) => {
    const { status, problem } = describeError(error);
    if (status >= 500) request.log.error({ err: error }, 'fault');
    else if (status !== 429) await recordRefusal(services, request, problem);
    const words = await wordsFor(request.headers['accept-language']);
    return sendPage(reply.code(status), refusedPage(words, problem));
  });

  app.route({
    method: ['GET', 'POST'],
    url: '/lti/login',
    handler: (request, reply) => beginLogin(services, keys, request, reply),
  });
  app.get('/lti/login/check', (request, reply) => continueLogin(services, request, reply));

  app.post('/lti/launch', async (request, reply) => {
    const arrivedAt = services.now();
    const { state, id_token } = readResponse(request.body);
    const login = await requireLogin(services, state);
    const platform = await readPlatform(services, login.platformId);
    noteIssuer(request, platform.issuer);
    const isSameBrowser = hasCookie(config, request, login);
    if (!isSameBrowser && !login.storageTarget) throw otherBrowser();
    const expected = { platform, keys: keys.resolver(platform), nonce: login.nonce, arrivedAt };
    const claims = await verifyLaunch(id_token, expected);
    if (!isSameBrowser) {
      await holdClaims(db, login, claims);
      const words = await wordsFor(claims.locale);
      return sendPage(reply, storagePage(words, platform, login));
    }
    reply.clearCookie(cookieName(config, login), LOGIN_COOKIE);
    return sendPage(reply, await launchPage(await admit(services, platform, login, claims)));
  });

  app.post('/lti/launch/confirm', async (request, reply) => {
    // Whoever began a login knows its secret, and must not be able to have another browser post it.
    requireOwnOrigin(config, request);
    const { state, secret } = readInput(Confirmation, request.body, 'launch/response');
    const login = await requireLogin(services, state);
    const platform = await readPlatform(services, login.platformId);
    noteIssuer(request, platform.issuer);
    if (!login.claims || !isOwnSecret(login, secret)) throw otherBrowser();
    const claims = JSON.parse(login.claims) as Claims;
    return sendPage(reply, await launchPage(await admit(services, platform, login, claims)));
  });

  app.get('/lti/launch', () => {
    throw new Refusal(
      405,
      'launch/not-from-lms',
      'This address works only as an external tool inside an LMS.',
    );
  });

  for (const name of LAUNCHED_PAGES) {
    app.get(`/lti/${name}`, async (request, reply) =>
      sendPage(reply, scriptPage(await wordsFor(request.headers['accept-language']), name)),
    );
  }
}
