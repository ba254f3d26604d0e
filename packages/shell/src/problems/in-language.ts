import type { Worded } from '@playleaf/core/phrase';
import type { Translated } from '@playleaf/core/phrase-translation';
import { isTranslated } from '../language.ts';

/** Light enough for a start screen: in English it fetches nothing. It never rejects. */
export async function inLanguage(worded: Worded, locale: string): Promise<Translated> {
  const english = { text: worded.message, lang: 'en' };
  if (!worded.phrase || !isTranslated(locale)) return english;
  return import('./translate.ts')
    .then(({ translateProblem }) => translateProblem(worded, locale))
    .catch(() => english);
}
