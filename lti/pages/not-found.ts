import type { FastifyReply, FastifyRequest } from 'fastify';
import { notice, sendPage } from './page.ts';
import { wordsFor } from './words.ts';

export async function notFound(
  { headers }: FastifyRequest,
  reply: FastifyReply,
): Promise<FastifyReply> {
  const { lang, say } = await wordsFor(headers['accept-language']);
  reply.code(404);
  if (headers.accept?.includes('text/html'))
    return sendPage(reply, notice(say('notFoundTitle'), '', { lang }));
  return reply.send({ code: 'request/not-found', message: `${say('notFoundTitle')}.` });
}
