import type { Problem } from '@playleaf/core/problem';
import { html, type Html } from './html.ts';
import { notice, type Page } from './page.ts';
import type { Words } from './words.ts';

/** A problem's own sentence is for admins and teachers, and is always in English. */
export function problemCallout({ code, message }: Problem): Html {
  return html`<p class="callout problem" lang="en" role="alert">
    ${message}<br /><small><code>${code}</code></small>
  </p>`;
}

export function refusedPage({ lang, say }: Words, problem: Problem): Page {
  const body = [html`<p>${say('refusedText')}</p>`, problemCallout(problem)];
  return notice(say('refusedTitle'), body, { lang });
}
