import type { FastifyInstance } from 'fastify';
import { requirePublicLink } from '../activities/side-links.ts';
import { readRevision } from '../activities/revisions.ts';
import { describeError } from '../http/refusal.ts';
import type { Services } from '../services.ts';
import { html } from './html.ts';
import { notice, sendPage } from './page.ts';
import { problemCallout } from './problem-page.ts';
import { wordsFor } from './words.ts';

/** A public activity as a page of its own, for an LMS that keeps frames but strips scripts. */
export function embedRoutes(app: FastifyInstance, services: Services): void {
  app.setErrorHandler(async (error, request, reply) => {
    const { status, problem } = describeError(error);
    if (status >= 500) throw error;
    const words = await wordsFor(request.headers['accept-language']);
    return sendPage(
      reply.code(status),
      notice(words.say('refusedTitle'), problemCallout(words, problem), { lang: words.lang }),
    );
  });

  app.get<{ Params: { id: string } }>('/embed/:id', async (request, reply) => {
    const { activityId, revisionId, title } = await requirePublicLink(services, request.params.id);
    const { game, settings } = await readRevision(services.db, revisionId);
    const wanted =
      typeof settings.lang === 'string' ? settings.lang : request.headers['accept-language'];
    const { lang, say } = await wordsFor(wanted);
    return sendPage(reply, {
      title,
      lang,
      layout: 'bare',
      body: html`<p role="status">${say('opening')}<noscript> ${say('needsScript')}</noscript></p>`,
      scripts: ['playleaf.js', 'pages/embed.js'],
      data: { game, activityId },
    });
  });
}
