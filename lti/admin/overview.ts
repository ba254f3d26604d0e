import { listRefusals } from '../launch/refusals.ts';
import { listSetAside, outboxHealth, type QueueHealth } from '../outbox/health.ts';
import { html, type Content, type Html } from '../pages/html.ts';
import { LOGO, type Page } from '../pages/page.ts';
import { listPlatforms } from '../platforms/platforms.ts';
import { toolUrls } from '../platforms/tool.ts';
import type { Services } from '../services.ts';
import { action, table, time } from './parts.ts';
import { platformForm } from './platform-form.ts';

const KEY_STATES = {
  signing: 'Signing',
  next: 'Published, signs from',
  retiring: 'Published, no longer signing',
};

async function platforms(services: Services): Promise<Html> {
  const { url } = services.config;
  const { login, launch, jwks } = toolUrls(url);
  const rows = (await listPlatforms(services)).map(({ id, name, issuer, clientId, createdAt }) => [
    html`<a href="/admin/platforms/${id}">${name}</a>`,
    html`<code>${issuer}</code>`,
    html`<code>${clientId}</code>`,
    time(createdAt),
  ]);
  const addresses = [
    ['Tool URL, redirect URI and content selection URL', launch],
    ['Initiate login URL', login],
    ['Public key set', jwks],
    ["Canvas's JSON configuration", `${url}/lti/canvas.json`],
  ];
  return html`<h2>Platforms</h2>
    ${table('Platforms', ['Name', 'Issuer', 'Client id', 'Added'], rows, 'No LMS is registered yet.')}
    ${action('invitations', 'Make a registration link', {}, true)}
    <details>
      <summary>Add a platform by hand</summary>
      <p>Give the LMS these addresses:</p>
      <dl>
        ${addresses.map(
          ([name, address]) =>
            html`<dt>${name}</dt>
              <dd><code>${address}</code></dd>`,
        )}
      </dl>
      <p>Then enter what it gives you:</p>
      ${platformForm()}
    </details>`;
}

async function outbox(services: Services): Promise<Html> {
  const { scores, statements } = await outboxHealth(services);
  const row = (
    name: string,
    { waiting, setAside, oldestAt, lastError }: QueueHealth,
  ): Content[] => [
    name,
    waiting,
    oldestAt !== null && time(oldestAt),
    html`<span class="${setAside > 0 && 'bad'}">${setAside}</span>`,
    lastError,
  ];
  const queues = [
    row('Grades', scores),
    ...(services.config.recordStore ? [row('Statements', statements)] : []),
  ];
  const setAside = (await listSetAside(services)).map(({ id, about, error, owedAt }) => [
    about,
    error,
    time(owedAt),
    action('retry', 'Retry', { id }),
  ]);
  const isStuck = setAside.length > 0 || Boolean(scores.lastError ?? statements.lastError);
  return html`<h2>Outbox</h2>
    ${table('Outbox', ['Queue', 'Waiting', 'Since', 'Set aside', 'Last failure'], queues, '')}
    ${table('Set aside', ['What', 'Why', 'Owed since', 'Action'], setAside, 'Nothing has been set aside.')}
    ${isStuck && action('retry', 'Retry all now')}`;
}

async function refusals({ db }: Services): Promise<Html> {
  const rows = (await listRefusals(db, 30)).map(({ at, issuer, code, message }) => [
    time(at),
    html`<code>${issuer}</code>`,
    html`${message} <small><code>${code}</code></small>`,
  ]);
  return html`<h2>Refused launches and registrations</h2>
    ${table('Refusals', ['When', 'Issuer', 'Reason'], rows, 'None so far.')}`;
}

async function keys({ signingKeys }: Services): Promise<Html> {
  const rows = (await signingKeys.list()).map(({ id, state, signsFrom }) => [
    html`<code>${id}</code>`,
    [KEY_STATES[state], ' ', state === 'next' && time(signsFrom)],
  ]);
  return html`<h2>Signing keys</h2>
    ${table('Signing keys', ['Key id', 'State'], rows, '')}
    <p class="muted">
      A new key is published a day before it signs, and the old one stays for a day after.
    </p>
    ${action('keys', 'Rotate the key')}
    <details>
      <summary>If a key has leaked</summary>
      <p>Grades may wait until each LMS has fetched the new key. None is lost.</p>
      ${action('keys', 'Withdraw all keys now and make a new one', { atOnce: 'yes' })}
    </details>`;
}

export function adminPage(title: string, body: Content): Page {
  const header = html`<header>
    ${LOGO}
    <h1>${title}</h1>
    ${action('sign-out', 'Sign out')}
  </header>`;
  return { title, layout: 'wide', body: [header, body] };
}

export async function overview(services: Services, news?: string): Promise<Page> {
  const sections = await Promise.all(
    [platforms, outbox, refusals, keys].map((section) => section(services)),
  );
  return adminPage('Playleaf admin', [
    news && html`<p class="callout" role="status">${news}</p>`,
    !services.config.url.startsWith('https:') &&
      html`<p class="callout problem">
        Playleaf's address is ${services.config.url}. A school needs HTTPS: put a proxy in front and
        set PLAYLEAF_URL.
      </p>`,
    sections.map((section) => html`<section>${section}</section>`),
  ]);
}
