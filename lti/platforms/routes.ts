import type { FastifyInstance } from 'fastify';
import * as v from 'valibot';
import type { Config } from '../config.ts';
import type { Platform } from '../database/tables.ts';
import { readInput, webAddress } from '../http/input.ts';
import { GUARDED } from '../http/limits.ts';
import { describeError } from '../http/refusal.ts';
import { recordRefusal } from '../launch/refusals.ts';
import { html } from '../pages/html.ts';
import { notice, sendPage, type Page } from '../pages/page.ts';
import { problemCallout } from '../pages/problem-page.ts';
import { wordsFor, type Words } from '../pages/words.ts';
import type { Services } from '../services.ts';
import { withInvitation } from './invitations.ts';
import { register, type Registered } from './register.ts';
import { canvasConfiguration } from './tool.ts';

const Initiation = v.object({
  invite: v.optional(v.string(), ''),
  openid_configuration: v.optional(webAddress),
  registration_token: v.optional(v.pipe(v.string(), v.regex(/^[!-~]*$/))),
});

/** The menus have the names of each LMS's English edition. */
function howToUsePage({ lang, say }: Words): Page {
  const body = html`<p>${say('register.pasteText')}</p>
    <dl lang="en">
      <dt>Moodle</dt>
      <dd>
        Site administration &gt; Plugins &gt; External tool &gt; Manage tools &gt; Add LTI Advantage
      </dd>
      <dt>Canvas</dt>
      <dd>Admin &gt; Developer Keys &gt; + Developer Key &gt; LTI Registration</dd>
    </dl>`;
  return notice(say('register.pasteTitle'), body, { lang });
}

/** Moodle would otherwise say so first to a teacher, in words that help no one. */
function mayBeBlocked({ family }: Platform, config: Config): boolean {
  return family === 'moodle' && (config.allowPrivate || new URL(config.url).port !== '');
}

function registeredPage(
  { lang, say }: Words,
  { platform, lacking }: Registered,
  config: Config,
): Page {
  const warnings = lacking.map(
    (service) => html`<p class="callout problem">${say(`register.lacks.${service}`)}</p>`,
  );
  const family = (['moodle', 'canvas'] as const).find((one) => one === platform.family) ?? 'other';
  const body = html`<p>
      ${say('register.known', { name: platform.name })} <code>${platform.clientId}</code>.
    </p>
    ${warnings}
    ${mayBeBlocked(platform, config) && html`<p class="callout problem">${say('register.blocked', { url: config.url })}</p>`}
    <p class="callout">${say(`register.next.${family}`)}</p>
    <button class="primary">${say('register.done')}</button>`;
  return notice(say('register.title'), body, { lang, scripts: ['pages/registered.js'] });
}

export function platformRoutes(app: FastifyInstance, services: Services): void {
  app.get('/lti/jwks', async (_, reply) =>
    reply
      .header('cache-control', 'public, max-age=300')
      .send(await services.signingKeys.publicSet()),
  );
  app.get('/lti/canvas.json', () => canvasConfiguration(services.config.url));

  app.get('/lti/register', { ...GUARDED, exposeHeadRoute: false }, async (request, reply) => {
    const words = await wordsFor(request.headers['accept-language']);
    try {
      const {
        invite,
        openid_configuration: url,
        registration_token,
      } = readInput(Initiation, request.query);
      if (!url) return await sendPage(reply, howToUsePage(words));
      const registered = await withInvitation(services, invite, () =>
        register(services, url, registration_token),
      );
      return await sendPage(reply, registeredPage(words, registered, services.config));
    } catch (error) {
      const { status, problem } = describeError(error);
      if (status >= 500) throw error;
      await recordRefusal(services, request, problem);
      return sendPage(
        reply.code(status),
        notice(words.say('register.failed'), problemCallout(words, problem), { lang: words.lang }),
      );
    }
  });
}
