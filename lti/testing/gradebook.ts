// The token and score services of an LMS, with the rules that Moodle and Canvas enforce.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

const SUBMISSION = 'https://canvas.instructure.com/lti/submission';
const SCORE_TYPE = 'application/vnd.ims.lis.v1.score+json';

export type Fault = 'down' | 'lose-reply' | { status: number; text?: string; retryAfter?: string };

export async function startGradebook(manner: 'moodle' | 'canvas' = 'moodle') {
  const book = {
    /** From 0 to 1, by user id. */
    grades: new Map<string, number | null>(),
    submissions: new Map<string, number>(),
    allowedAttempts: Infinity,
    /** Every score that was posted, taken or not, with the status that it got. */
    posts: [],
    fault: undefined as Fault | undefined,
    tokenFault: undefined as number | undefined,
    /** Awaited before a score is looked at. */
    gate: undefined as (() => Promise<void>) | undefined,
  };
  const stamps = new Map<string, number>();

  function take(score): [number, string?] {
    const { userId } = score;
    const time = Date.parse(score.timestamp);
    const last = stamps.get(userId) ?? 0;
    if (manner === 'moodle' && Math.floor(time / 1000) <= Math.floor(last / 1000))
      return [409, '[]'];
    if (time < last) return [400, 'Provided timestamp is before the last updated timestamp'];
    if (manner === 'canvas' && score[SUBMISSION]?.new_submission !== false) {
      const used = book.submissions.get(userId) ?? 0;
      if (used >= book.allowedAttempts)
        return [422, 'The maximum number of allowed attempts has been reached'];
      book.submissions.set(userId, used + 1);
    }
    stamps.set(userId, time);
    const isGrade = score.gradingProgress === 'FullyGraded' && score.scoreGiven !== undefined;
    book.grades.set(userId, isGrade ? score.scoreGiven / score.scoreMaximum : null);
    return [200];
  }

  const server = createServer(async (request, response) => {
    if (book.fault === 'down') return request.destroy();
    const body = await text(request).catch(() => undefined);
    if (body === undefined) return;
    if (request.url === '/token') {
      const token = JSON.stringify({ access_token: 'granted', expires_in: 3600 });
      return response.writeHead(book.tokenFault ?? 200, { 'content-type': 'text/html' }).end(token);
    }
    const { authorization, 'content-type': type, 'user-agent': agent } = request.headers;
    if (request.url !== '/lineitems/2/lineitem/scores?type_id=1')
      return response.writeHead(404).end();
    if (authorization !== 'Bearer granted') return response.writeHead(401).end();
    if (type !== SCORE_TYPE || !agent) return response.writeHead(400).end();
    await book.gate?.();
    const score = JSON.parse(body);
    const fault = typeof book.fault === 'object' ? book.fault : undefined;
    const [status, words] = fault ? [fault.status, fault.text] : take(score);
    book.posts.push({ ...score, status });
    if (book.fault === 'lose-reply') return response.destroy();
    return response
      .writeHead(status, fault?.retryAfter ? { 'retry-after': fault.retryAfter } : {})
      .end(words);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return Object.assign(book, {
    origin,
    lineItemUrl: `${origin}/lineitems/2/lineitem?type_id=1`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  });
}
