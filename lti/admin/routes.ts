import type { CookieSerializeOptions } from '@fastify/cookie';
import { ProblemError } from '@playleaf/core/problem';
import { say } from '@playleaf/referee/refusals/say';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { ADMIN_POLICY } from '../http/headers.ts';
import { GUARDED } from '../http/limits.ts';
import { requireOwnOrigin } from '../http/own-origin.ts';
import { describeError, Refusal } from '../http/refusal.ts';
import { retrySetAside } from '../outbox/health.ts';
import { html, type Content } from '../pages/html.ts';
import { notice, sendPage, type Page } from '../pages/page.ts';
import { problemCallout } from '../pages/problem-page.ts';
import { createInvitation, INVITATION_DAYS } from '../platforms/invitations.ts';
import { listPlatforms, removePlatform, savePlatform } from '../platforms/platforms.ts';
import type { Services } from '../services.ts';
import { adminPage, overview } from './overview.ts';
import { fieldsOf, platformForm, platformOf, readFields } from './platform-form.ts';
import { isSignedIn, SESSION_SECONDS, signIn } from './secret.ts';

const COOKIE = 'playleaf-admin';
const BACK = html`<p><a href="/admin">Back to the overview</a></p>`;
const NEWS = new Map([
  ['saved', 'The platform is saved.'],
  ['removed', 'The platform and all its data are deleted.'],
  ['rotated', 'There is a new signing key.'],
  ['retried', 'Delivery is being tried again.'],
]);

type Form = { Params: { id: string }; Body?: Record<string, unknown> };

function signInPage(complaint?: Content): Page {
  return notice(
    'Playleaf admin',
    html`${complaint}
      <form method="post" action="/admin/sign-in">
        <label
          >Admin secret
          <input type="password" name="secret" autocomplete="current-password" required
        /></label>
        <p class="muted">
          It is in the file <code>admin-secret</code> in the data folder.
          <code>playleaf admin-secret</code> makes a new one.
        </p>
        <button class="primary">Sign in</button>
      </form>`,
  );
}

const done = (reply: FastifyReply, news: string): FastifyReply =>
  reply.redirect(`/admin?done=${news}`, 303);

function platformPages(app: FastifyInstance, services: Services): void {
  app.post('/admin/invitations', async (_, reply) => {
    const body = html`<section>
      <p>
        Paste this into the LMS. It works once, within ${INVITATION_DAYS} days, and is not shown
        again.
      </p>
      <label
        >Registration link <input readonly value="${await createInvitation(services)}"
      /></label>
    </section>`;
    return sendPage(reply, adminPage('Register an LMS', [body, BACK]));
  });

  app.post('/admin/platforms', async (request, reply) => {
    const fields = readFields(request.body);
    try {
      await savePlatform(services, platformOf(fields));
      return await done(reply, 'saved');
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      const body = [problemCallout(error), html`<section>${platformForm(fields)}</section>`, BACK];
      return sendPage(reply.code(400), adminPage('Platform', body));
    }
  });

  app.get<Form>('/admin/platforms/:id', async (request, reply) => {
    const platform = (await listPlatforms(services)).find(({ id }) => id === request.params.id);
    if (!platform) throw new Refusal(404, 'platform/not-found', say('noPlatform'));
    const body = html`<section>${platformForm(fieldsOf(platform), true)}</section>
      <section>
        <h2>Remove</h2>
        <form method="post" action="/admin/platforms/${platform.id}/remove">
          <label
            ><input type="checkbox" name="sure" required /> Delete its activities, attempts and
            records for good</label
          >
          <button>Remove the platform</button>
        </form>
      </section>`;
    return sendPage(reply, adminPage(platform.name, [body, BACK]));
  });

  app.post<Form>('/admin/platforms/:id/remove', async ({ params, body }, reply) => {
    if (!body?.sure) throw new Refusal(400, 'platform/not-sure', say('notSure'));
    await removePlatform(services, params.id);
    return done(reply, 'removed');
  });
}

export function adminRoutes(app: FastifyInstance, services: Services): void {
  const { config } = services;
  const cookie = (): CookieSerializeOptions => ({
    path: '/admin',
    httpOnly: true,
    sameSite: 'strict',
    secure: config.url.startsWith('https:'),
    maxAge: SESSION_SECONDS,
  });

  app.addHook('onRequest', async (request, reply) => {
    reply.header('content-security-policy', ADMIN_POLICY);
    if (request.method === 'POST') requireOwnOrigin(config, request);
    if (request.routeOptions.url === '/admin/sign-in') return;
    if (!(await isSignedIn(services, request.cookies[COOKIE])))
      return sendPage(reply.code(401), signInPage());
  });
  app.setErrorHandler((error, _, reply) => {
    const { status, problem } = describeError(error);
    if (status >= 500) throw error;
    return sendPage(
      reply.code(status),
      notice('That did not work', [problemCallout(problem), BACK]),
    );
  });

  app.post<Form>('/admin/sign-in', GUARDED, async ({ body }, reply) => {
    const session = await signIn(services, String(body?.secret));
    if (session) return reply.setCookie(COOKIE, session, cookie()).redirect('/admin', 303);
    const complaint = problemCallout({
      code: 'admin/wrong-secret',
      ...say('wrongSecret'),
    });
    return sendPage(reply.code(401), signInPage(complaint));
  });
  app.post('/admin/sign-out', (_, reply) =>
    reply.clearCookie(COOKIE, cookie()).redirect('/admin', 303),
  );

  app.get<{ Querystring: { done?: string } }>('/admin', async ({ query }, reply) =>
    sendPage(reply, await overview(services, NEWS.get(query.done ?? ''))),
  );
  app.post<Form>('/admin/keys', async ({ body }, reply) => {
    await services.signingKeys.rotate({ atOnce: Boolean(body?.atOnce) });
    return done(reply, 'rotated');
  });
  app.post<Form>('/admin/retry', async ({ body }, reply) => {
    await retrySetAside(services, body?.id === undefined ? undefined : String(body.id));
    return done(reply, 'retried');
  });
  platformPages(app, services);
}
