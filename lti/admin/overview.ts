import { listRefusals } from '../launch/refusals.ts';
import { listSetAside, outboxHealth, type QueueHealth } from '../outbox/health.ts';
import { html, type Content, type Html } from '../pages/html.ts';
import { LOGO, type Page } from '../pages/page.ts';
import type { Words } from '../pages/words.ts';
import { listPlatforms } from '../platforms/platforms.ts';
import { toolUrls } from '../platforms/tool.ts';
import type { Services } from '../services.ts';
import { action, table, time } from './parts.ts';
import { platformForm } from './platform-form.ts';

async function platforms(services: Services, words: Words): Promise<Html> {
  const { say } = words;
  const { url } = services.config;
  const { login, launch, jwks } = toolUrls(url);
  const rows = (await listPlatforms(services)).map(({ id, name, issuer, clientId, createdAt }) => [
    html`<a href="/admin/platforms/${id}">${name}</a>`,
    html`<code>${issuer}</code>`,
    html`<code>${clientId}</code>`,
    time(createdAt),
  ]);
  const addresses = [
    [say('admin.launchUrl'), launch],
    [say('admin.loginUrl'), login],
    [say('admin.keySet'), jwks],
    [say('admin.canvasJson'), `${url}/lti/canvas.json`],
  ];
  const headings = [
    say('admin.field.name'),
    say('admin.field.issuer'),
    say('admin.field.clientId'),
    say('admin.added'),
  ];
  return html`<h2>${say('admin.platforms')}</h2>
    ${table(say('admin.platforms'), headings, rows, say('admin.noPlatforms'))}
    ${action('invitations', say('admin.invite'), {}, true)}
    <details>
      <summary>${say('admin.byHand')}</summary>
      <p>${say('admin.giveAddresses')}</p>
      <dl>
        ${addresses.map(
          ([name, address]) =>
            html`<dt>${name}</dt>
              <dd><code>${address}</code></dd>`,
        )}
      </dl>
      <p>${say('admin.thenEnter')}</p>
      ${platformForm(words)}
    </details>`;
}

async function outbox(services: Services, { say, tell }: Words): Promise<Html> {
  const { scores, statements } = await outboxHealth(services);
  const row = (
    name: string,
    { waiting, setAside, oldestAt, lastError }: QueueHealth,
  ): Content[] => [
    name,
    waiting,
    oldestAt !== null && time(oldestAt),
    html`<span class="${setAside > 0 && 'bad'}">${setAside}</span>`,
    html`<span lang="en">${lastError}</span>`,
  ];
  const queues = [
    row(say('admin.grades'), scores),
    ...(services.config.recordStore ? [row(say('admin.statements'), statements)] : []),
  ];
  const setAside = (await listSetAside(services)).map(({ id, about, error, owedAt }) => [
    tell(about).text,
    html`<span lang="en">${error}</span>`,
    time(owedAt),
    action('retry', say('admin.retry'), { id }),
  ]);
  const queueHeadings = [
    say('admin.queue'),
    say('admin.waiting'),
    say('admin.since'),
    say('admin.setAside'),
    say('admin.lastFailure'),
  ];
  const asideHeadings = [
    say('admin.what'),
    say('admin.why'),
    say('admin.owedSince'),
    say('admin.action'),
  ];
  const isStuck = setAside.length > 0 || Boolean(scores.lastError ?? statements.lastError);
  return html`<h2>${say('admin.outbox')}</h2>
    ${table(say('admin.outbox'), queueHeadings, queues, '')}
    ${table(say('admin.setAside'), asideHeadings, setAside, say('admin.nothingSetAside'))}
    ${isStuck && action('retry', say('admin.retryAll'))}`;
}

async function refusals({ db }: Services, { say }: Words): Promise<Html> {
  const rows = (await listRefusals(db, 30)).map(({ at, issuer, code, message }) => [
    time(at),
    html`<code>${issuer}</code>`,
    html`<span lang="en">${message}</span> <small><code>${code}</code></small>`,
  ]);
  return html`<h2>${say('admin.refused')}</h2>
    ${table(say('admin.refusals'), [say('admin.when'), say('admin.field.issuer'), say('admin.reason')], rows, say('admin.noRefusals'))}`;
}

async function keys({ signingKeys }: Services, { say }: Words): Promise<Html> {
  const rows = (await signingKeys.list()).map(({ id, state, signsFrom }) => [
    html`<code>${id}</code>`,
    [say(`admin.key.${state}`), ' ', state === 'next' && time(signsFrom)],
  ]);
  return html`<h2>${say('admin.keys')}</h2>
    ${table(say('admin.keys'), [say('admin.keyId'), say('admin.state')], rows, '')}
    <p class="muted">${say('admin.rotationHelp')}</p>
    ${action('keys', say('admin.rotate'))}
    <details>
      <summary>${say('admin.leaked')}</summary>
      <p>${say('admin.leakedHelp')}</p>
      ${action('keys', say('admin.withdraw'), { atOnce: 'yes' })}
    </details>`;
}

export function adminPage({ lang, say }: Words, title: string, body: Content): Page {
  const header = html`<header>
    ${LOGO}
    <h1>${title}</h1>
    ${action('sign-out', say('admin.signOut'))}
  </header>`;
  return { title, lang, layout: 'wide', body: [header, body] };
}

export async function overview(services: Services, words: Words, news?: string): Promise<Page> {
  const { say } = words;
  const { url } = services.config;
  const sections = await Promise.all(
    [platforms, outbox, refusals, keys].map((section) => section(services, words)),
  );
  return adminPage(words, say('admin.title'), [
    news && html`<p class="callout" role="status">${news}</p>`,
    !url.startsWith('https:') &&
      html`<p class="callout problem">${say('admin.needsHttps', { url })}</p>`,
    sections.map((section) => html`<section>${section}</section>`),
  ]);
}
