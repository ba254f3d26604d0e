// A static host for the built SDK, under a sub-path, and a teacher's site on another origin.
import cors from '@fastify/cors';
import files from '@fastify/static';
import { test as base } from '@playwright/test';
import fastify from 'fastify';
import { resolve } from 'node:path';

interface Content {
  head?: string;
  /** Files beside the page, by name. The banks of the demo are there already. */
  files?: Record<string, string | Buffer>;
  /** False leaves the loader's script out. */
  loader?: boolean;
  lang?: string;
}

export interface Site {
  /** Such as `http://127.0.0.1:1234/static/sdk`. */
  sdk: string;
  /** Publishes a page with this body and gives its address. */
  page(body: string, content?: Content): string;
  close(): Promise<void>;
}

export async function startSite(): Promise<Site> {
  const host = fastify({ forceCloseConnections: true });
  await host.register(cors);
  await host.register(files, { root: resolve('dist/sdk'), prefix: '/static/sdk/' });
  const sdk = `${await host.listen({ host: '127.0.0.1', port: 0 })}/static/sdk`;

  const published = new Map<string, string | Buffer>();
  const site = fastify({ forceCloseConnections: true });
  await site.register(files, { root: resolve('demo/banks'), serve: false });
  site.get<{ Params: { page: string; name: string } }>('/:page/:name', ({ params }, reply) => {
    const found = published.get(`${params.page}/${params.name}`);
    if (found === undefined) return reply.sendFile(params.name);
    const type = { html: 'text/html', js: 'text/javascript' }[params.name.split('.').pop()!];
    return reply.type(`${type ?? 'text/plain'}; charset=utf-8`).send(found);
  });
  const origin = await site.listen({ host: '127.0.0.1', port: 0 });

  return {
    sdk,
    page(body, { head = '', files = {}, loader = true, lang = 'en' } = {}) {
      const folder = `page-${published.size}`;
      const script = loader ? `<script type="module" src="${sdk}/playleaf.js"></script>` : '';
      const page = `<!doctype html><html lang="${lang}"><meta charset="utf-8"><title>Course page</title>
        <meta name="viewport" content="width=device-width, initial-scale=1"><link rel="icon" href="data:,">
        ${head}${script}<body style="margin: 0"><main>${body}</main></body></html>`;
      for (const [name, content] of Object.entries({ ...files, 'index.html': page })) {
        published.set(`${folder}/${name}`, content);
      }
      return `${origin}/${folder}/index.html`;
    },
    close: async () => void (await Promise.all([host.close(), site.close()])),
  };
}

export const test = base.extend<object, { site: Site }>({
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const site = await startSite();
      await use(site);
      await site.close();
    },
    { scope: 'worker' },
  ],
});
