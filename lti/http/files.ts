import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import staticFiles from '@fastify/static';
import type { FastifyInstance } from 'fastify';
import { ICON, PAGE_STYLE } from '../pages/style.ts';
import { FRAME_POLICY, SANDBOX_POLICY } from './headers.ts';

/** Chunks, assets and Python's files have a hash of their content in their names. */
const HASHED = /^\/sdk\/(chunks\/|assets\/|python\/[a-z]+-[0-9a-f]{10}\.)/;

/** A path in the package's dist/, whether this code runs from source or from the build. */
export function builtPath(path: string): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json'))) folder = dirname(folder);
  return join(folder, 'dist', path);
}

/** Serves a built folder, with the .br and .gz files that the build put beside the originals. */
export async function serveFolder(
  app: FastifyInstance,
  prefix: string,
  path: string,
): Promise<void> {
  await app.register(async (scope) => {
    await scope.register(staticFiles, {
      root: builtPath(path),
      prefix,
      decorateReply: false,
      preCompressed: true,
      cacheControl: false,
    });
    scope.addHook('onSend', async (request, reply) => {
      const file = request.url.split('?')[0]!;
      const isLasting = reply.statusCode < 400 && HASHED.test(file);
      reply.header('vary', 'accept-encoding');
      reply.header('cache-control', isLasting ? 'public, max-age=31536000, immutable' : 'no-cache');
      if (file === '/sdk/frame.html') reply.header('content-security-policy', FRAME_POLICY);
      if (file.startsWith('/sdk/python/')) reply.header('content-security-policy', SANDBOX_POLICY);
    });
  });
}

export async function fileRoutes(app: FastifyInstance): Promise<void> {
  await serveFolder(app, '/sdk/', 'sdk');
  const small = [
    ['/page.css', 'text/css', PAGE_STYLE],
    ['/icon.svg', 'image/svg+xml', ICON],
  ] as const;
  for (const [path, type, text] of small) {
    app.get(path, (_, reply) =>
      reply.type(type).header('cache-control', 'public, max-age=3600').send(text),
    );
  }
}
