import type { Problem } from '@playleaf/core/problem';
import { html, type Html } from './html.ts';
import { notice, type Page } from './page.ts';
import type { Words } from './words.ts';

/** What is wrong with an LTI message is for whoever mends the LMS, and has only English. */
export function problemCallout({ tell }: Words, problem: Problem): Html {
  const { text, lang } = tell(problem);
  return html`<p class="callout problem" lang="${lang}" role="alert">
    ${text}<br /><small><code>${problem.code}</code></small>
  </p>`;
}

export function refusedPage(words: Words, problem: Problem): Page {
  const { lang, say } = words;
  const body = [html`<p>${say('refusedText')}</p>`, problemCallout(words, problem)];
  return notice(say('refusedTitle'), body, { lang });
}
