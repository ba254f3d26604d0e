import type { FastifyInstance } from 'fastify';

// Inline styles are allowed because Blockly and CodeMirror write their own. Pictures and sound may
// come from any host that a teacher's question names.
const PAGE_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob: https:",
  "media-src 'self' data: blob: https:",
  "font-src 'self' data:",
  "connect-src 'self' data: blob:",
  "worker-src 'self' blob:",
  "frame-src 'self'",
  "base-uri 'none'",
].join('; ');

/** /sdk/frame.html plays a practice game whose question file may be on any host that its address names. */
export const FRAME_POLICY = PAGE_POLICY.replace("connect-src 'self'", '$& https:');

export const ADMIN_POLICY =
  "default-src 'none'; style-src 'self'; img-src 'self'; form-action 'self'; frame-ancestors 'none'; base-uri 'none'";

/** The Python frame carries its own policy. This keeps it out of our origin even when opened directly. */
export const SANDBOX_POLICY = 'sandbox allow-scripts';

/** What other origins may call. None of it uses cookies. */
const OPEN_PATHS = /^\/(sdk\/|banks\/|api\/public\/|xapi\/|lti\/(jwks|canvas\.json))/;

const CORS = {
  'access-control-allow-origin': '*',
  'access-control-expose-headers': '*',
  'cross-origin-resource-policy': 'cross-origin',
};

/** The headers that every reply starts with. A route may replace one. */
export function addHeaders(app: FastifyInstance): void {
  app.addHook('onRequest', (request, reply, done) => {
    reply.headers({
      'content-security-policy': PAGE_POLICY,
      'x-content-type-options': 'nosniff',
      // With no-referrer, browsers would send "Origin: null" with our own forms.
      'referrer-policy': 'same-origin',
      'cache-control': 'no-store',
    });
    if (!OPEN_PATHS.test(request.url)) return done();
    reply.headers(CORS);
    if (request.method !== 'OPTIONS') return done();
    void reply
      .code(204)
      .header('access-control-allow-methods', 'GET, HEAD, POST')
      .header('access-control-allow-headers', 'authorization, *')
      .header('access-control-max-age', '86400')
      .send();
  });
}
