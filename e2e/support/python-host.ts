import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import { build } from 'esbuild';
import Fastify from 'fastify';
import type { Python } from '@playleaf/code/sandbox/python';
import { buildPython } from '../../scripts/build-python.ts';

declare global {
  interface Window {
    python: Python;
  }
}

/**
 * A plain static host with the sandbox alone, under a sub-path. Its page has `window.python`.
 * `requests` lists every path that it was asked for.
 */
export async function servePython() {
  const root = await mkdtemp(join(tmpdir(), 'playleaf-python-'));
  await Promise.all([
    buildPython(join(root, 'python')),
    build({
      stdin: {
        contents: `import { python } from '@playleaf/code/sandbox/python'; window.python = python;`,
        resolveDir: process.cwd(),
      },
      bundle: true,
      format: 'esm',
      outfile: join(root, 'chunks/page.js'),
    }),
    writeFile(
      join(root, 'index.html'),
      '<!doctype html><title>Course</title><script type="module" src="chunks/page.js"></script>',
    ),
  ]);
  const requests: string[] = [];
  const app = Fastify({ forceCloseConnections: true });
  app.addHook('onRequest', async ({ url }) => void requests.push(url));
  await app.register(fastifyStatic, { root, prefix: '/some/folder/' });
  const origin = await app.listen({ host: '127.0.0.1', port: 0 });
  return {
    origin,
    url: `${origin}/some/folder/`,
    requests,
    async close() {
      await app.close();
      await rm(root, { recursive: true });
    },
  };
}
