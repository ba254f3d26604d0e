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
import type { Services } from '../services.ts';
import { withInvitation } from './invitations.ts';
import { register, type Registered } from './register.ts';
import { canvasConfiguration } from './tool.ts';

const Initiation = v.object({
  invite: v.optional(v.string(), ''),
  openid_configuration: v.optional(webAddress),
  registration_token: v.optional(v.pipe(v.string(), v.regex(/^[!-~]*$/))),
});

const NEXT_STEPS = new Map([
  [
    'moodle',
    'On the tool\'s card, choose Activate. Then open its settings and set "Tool configuration usage" to "Show in activity chooser and as a preconfigured tool".',
  ],
  [
    'canvas',
    'Confirm the settings and turn the key on. Then install the app in an account or a course, by its client id.',
  ],
]);

const HOW_TO_USE = notice(
  'Paste this link into your LMS',
  html`<p>It registers Playleaf when the LMS opens it. Opening it here has not used it up.</p>
    <dl>
      <dt>Moodle</dt>
      <dd>
        Site administration &gt; Plugins &gt; External tool &gt; Manage tools &gt; Add LTI Advantage
      </dd>
      <dt>Canvas</dt>
      <dd>Admin &gt; Developer Keys &gt; + Developer Key &gt; LTI Registration</dd>
    </dl>`,
);

/** Moodle would otherwise say so first to a teacher, in words that help no one. */
function mayBeBlocked({ family }: Platform, config: Config): boolean {
  return family === 'moodle' && (config.allowPrivate || new URL(config.url).port !== '');
}

function registeredPage({ platform, lacking }: Registered, config: Config): Page {
  const warnings = lacking.map(
    (service) =>
      html`<p class="callout problem">
        The LMS did not grant ${service}. Allow that service in the tool's settings.
      </p>`,
  );
  const body = html`<p>
      Playleaf now knows ${platform.name}, with the client id <code>${platform.clientId}</code>.
    </p>
    ${warnings}
    ${mayBeBlocked(platform, config) && html`<p class="callout problem">Moodle must fetch keys from ${config.url}, and by default calls no private address and only ports 80 and 443. If it needs to, allow this one under Site administration &gt; Security &gt; HTTP security.</p>`}
    <p class="callout">${NEXT_STEPS.get(platform.family) ?? 'Turn the tool on in the LMS.'}</p>
    <button class="primary">Done</button>`;
  return notice('Playleaf is registered', body, { scripts: ['pages/registered.js'] });
}

export function platformRoutes(app: FastifyInstance, services: Services): void {
  app.get('/lti/jwks', async (_, reply) =>
    reply
      .header('cache-control', 'public, max-age=300')
      .send(await services.signingKeys.publicSet()),
  );
  app.get('/lti/canvas.json', () => canvasConfiguration(services.config.url));

  app.get('/lti/register', { ...GUARDED, exposeHeadRoute: false }, async (request, reply) => {
    try {
      const {
        invite,
        openid_configuration: url,
        registration_token,
      } = readInput(Initiation, request.query);
      if (!url) return await sendPage(reply, HOW_TO_USE);
      const registered = await withInvitation(services, invite, () =>
        register(services, url, registration_token),
      );
      return await sendPage(reply, registeredPage(registered, services.config));
    } catch (error) {
      const { status, problem } = describeError(error);
      if (status >= 500) throw error;
      await recordRefusal(services, request, problem);
      return sendPage(
        reply.code(status),
        notice('Playleaf was not registered', problemCallout(problem)),
      );
    }
  });
}
