import type { FastifyReply } from 'fastify';
import { html, type Content, type Html } from './html.ts';

export interface Page {
  title: string;
  lang?: string;
  /** `notice` is a small centred card, `wide` a document, and `bare` leaves the frame to a script. */
  layout: 'notice' | 'wide' | 'bare';
  body: Content;
  /** Files under /sdk/. */
  scripts?: string[];
  /** For the scripts, which read it with `pageData`. */
  data?: object;
}

export const LOGO = html`<img class="logo" src="/icon.svg" alt="" width="40" height="40" />`;

function documentOf({ title, lang = 'en', layout, body, scripts = [], data }: Page): Html {
  return html`<!doctype html>
    <html lang="${lang}">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        ${data && html`<meta name="playleaf-page" content="${JSON.stringify(data)}" />`}
        <title>${title}</title>
        <link rel="icon" href="/icon.svg" />
        <link rel="stylesheet" href="/page.css" />
        ${scripts.map((file) => html`<script type="module" src="/sdk/${file}"></script>`)}
      </head>
      <body>
        <main class="${layout}">${body}</main>
      </body>
    </html>`;
}

export function sendPage(reply: FastifyReply, page: Page): FastifyReply {
  return reply.type('text/html; charset=utf-8').send(documentOf(page).markup);
}

export function notice(title: string, body: Content, more: Partial<Page> = {}): Page {
  return { title, layout: 'notice', body: [LOGO, html`<h1>${title}</h1>`, body], ...more };
}
