import { html } from '../pages/html.ts';
import { notice, type Page } from '../pages/page.ts';
import { wordsFor, type Words } from '../pages/words.ts';
import type { Admission } from './admit.ts';

export const LAUNCHED_PAGES = ['play', 'teacher', 'picker'] as const;

/** Without an admission this is the page as it is reloaded, and its script finds the launch in the tab's history. */
export function scriptPage(
  { lang, say }: Words,
  name: (typeof LAUNCHED_PAGES)[number],
  admission?: Admission,
): Page {
  return {
    title: admission?.title ?? 'Playleaf',
    lang,
    layout: 'bare',
    body: html`<p role="status">${say('opening')}<noscript> ${say('needsScript')}</noscript></p>`,
    scripts: ['playleaf.js', `pages/${name}.js`],
    data: admission,
  };
}

export async function launchPage(admission: Admission): Promise<Page> {
  const words = await wordsFor(admission.locale);
  if (admission.page !== 'not-set-up') return scriptPage(words, admission.page, admission);
  const { lang, say } = words;
  return notice(say('notSetUpTitle'), html`<p>${say('notSetUpText')}</p>`, { lang });
}
