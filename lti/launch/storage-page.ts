import type { Platform } from '../database/tables.ts';
import { hiddenFields, html } from '../pages/html.ts';
import type { Page } from '../pages/page.ts';
import type { Words } from '../pages/words.ts';
import type { Login } from './logins.ts';

/** What lti/browser/storage.ts is to do: put a login's secret in the platform's storage, or get it back. */
export interface StorageErrand {
  target: string;
  origin: string;
  key: string;
  put?: { secret: string; next: string; otherwise: string };
}

export function storagePage(
  { lang, say }: Words,
  platform: Platform,
  { state, storageTarget }: Login,
  put?: StorageErrand['put'],
): Page {
  const origin = new URL(platform.authUrl).origin;
  const data: StorageErrand = { target: storageTarget!, origin, key: `playleaf-${state}`, put };
  const body = html`<p role="status">
      ${say('opening')}<noscript> ${say('needsScript')}</noscript>
    </p>
    <form hidden method="post" action="/lti/launch/confirm">
      ${hiddenFields({ state, secret: '' })}
    </form>`;
  return { title: 'Playleaf', lang, layout: 'bare', body, scripts: ['pages/storage.js'], data };
}
