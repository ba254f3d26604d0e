import type { CookieSerializeOptions } from '@fastify/cookie';
import { ProblemError } from '@playleaf/core/problem';
import { say as refusal } from '@playleaf/referee/refusals/say';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { ADMIN_POLICY } from '../http/headers.ts';
import { GUARDED } from '../http/limits.ts';
import { requireOwnOrigin } from '../http/own-origin.ts';
import { describeError, Refusal } from '../http/refusal.ts';
import { retrySetAside } from '../outbox/health.ts';
import { html, type Content, type Html } from '../pages/html.ts';
import { notice, sendPage, type Page } from '../pages/page.ts';
import { problemCallout } from '../pages/problem-page.ts';
import { wordsFor, type Words } from '../pages/words.ts';
import { createInvitation, INVITATION_DAYS } from '../platforms/invitations.ts';
import { listPlatforms, removePlatform, savePlatform } from '../platforms/platforms.ts';
import type { Services } from '../services.ts';
import { adminPage, overview } from './overview.ts';
import { fieldsOf, platformForm, platformOf, readFields } from './platform-form.ts';
import { isSignedIn, SESSION_SECONDS, signIn } from './secret.ts';

const COOKIE = 'playleaf-admin';
const NEWS = ['saved', 'removed', 'rotated', 'retried'] as const;

type Form = { Params: { id: string }; Body?: Record<string, unknown> };

const wordsOf = ({ headers }: FastifyRequest): Promise<Words> =>
  wordsFor(headers['accept-language']);

const back = ({ say }: Words): Html => html`<p><a href="/admin">${say('admin.back')}</a></p>`;

function signInPage({ lang, say }: Words, complaint?: Content): Page {
  const names = { file: 'admin-secret', command: 'playleaf admin-secret' };
  const help = say('admin.secretHelp', names)
    .split(/((?:playleaf )?admin-secret)/)
    .map((part, at) => (at % 2 ? html`<code>${part}</code>` : part));
  return notice(
    say('admin.title'),
    html`${complaint}
      <form method="post" action="/admin/sign-in">
        <label
          >${say('admin.secret')}
          <input type="password" name="secret" autocomplete="current-password" required
        /></label>
        <p class="muted">${help}</p>
        <button class="primary">${say('admin.signIn')}</button>
      </form>`,
    { lang },
  );
}

const done = (reply: FastifyReply, news: (typeof NEWS)[number]): FastifyReply =>
  reply.redirect(`/admin?done=${news}`, 303);

function platformPages(app: FastifyInstance, services: Services): void {
  app.post('/admin/invitations', async (request, reply) => {
    const words = await wordsOf(request);
    const { say } = words;
    const body = html`<section>
      <p>${say('admin.invitationHelp', { days: INVITATION_DAYS })}</p>
      <label
        >${say('admin.invitation')} <input readonly value="${await createInvitation(services)}"
      /></label>
    </section>`;
    return sendPage(reply, adminPage(words, say('admin.register'), [body, back(words)]));
  });

  app.post('/admin/platforms', async (request, reply) => {
    const fields = readFields(request.body);
    try {
      await savePlatform(services, platformOf(fields));
      return await done(reply, 'saved');
    } catch (error) {
      if (!(error instanceof ProblemError)) throw error;
      const words = await wordsOf(request);
      const { say } = words;
      const body = [
        problemCallout(words, error),
        html`<section>${platformForm(words, fields)}</section>`,
        back(words),
      ];
      return sendPage(reply.code(400), adminPage(words, say('admin.platform'), body));
    }
  });

  app.get<Form>('/admin/platforms/:id', async (request, reply) => {
    const platform = (await listPlatforms(services)).find(({ id }) => id === request.params.id);
    if (!platform) throw new Refusal(404, 'platform/not-found', refusal('noPlatform'));
    const words = await wordsOf(request);
    const { say } = words;
    const body = html`<section>${platformForm(words, fieldsOf(platform), true)}</section>
      <section>
        <h2>${say('admin.removal')}</h2>
        <form method="post" action="/admin/platforms/${platform.id}/remove">
          <label><input type="checkbox" name="sure" required /> ${say('admin.sure')}</label>
          <button>${say('admin.remove')}</button>
        </form>
      </section>`;
    return sendPage(reply, adminPage(words, platform.name, [body, back(words)]));
  });

  app.post<Form>('/admin/platforms/:id/remove', async ({ params, body }, reply) => {
    if (!body?.sure) throw new Refusal(400, 'platform/not-sure', refusal('notSure'));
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
      return sendPage(reply.code(401), signInPage(await wordsOf(request)));
  });
  app.setErrorHandler(async (error, request, reply) => {
    const { status, problem } = describeError(error);
    if (status >= 500) throw error;
    const words = await wordsOf(request);
    const { lang, say } = words;
    return sendPage(
      reply.code(status),
      notice(say('admin.failed'), [problemCallout(words, problem), back(words)], { lang }),
    );
  });

  app.post<Form>('/admin/sign-in', GUARDED, async (request, reply) => {
    const session = await signIn(services, String(request.body?.secret));
    if (session) return reply.setCookie(COOKIE, session, cookie()).redirect('/admin', 303);
    const words = await wordsOf(request);
    const complaint = problemCallout(words, {
      code: 'admin/wrong-secret',
      ...refusal('wrongSecret'),
    });
    return sendPage(reply.code(401), signInPage(words, complaint));
  });
  app.post('/admin/sign-out', (_, reply) =>
    reply.clearCookie(COOKIE, cookie()).redirect('/admin', 303),
  );

  app.get<{ Querystring: { done?: string } }>('/admin', async (request, reply) => {
    const words = await wordsOf(request);
    const news = NEWS.find((one) => one === request.query.done);
    return sendPage(
      reply,
      await overview(services, words, news && words.say(`admin.news.${news}`)),
    );
  });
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
