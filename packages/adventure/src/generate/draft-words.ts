import { readLocale, translator, type Translate } from '@playleaf/core/messages';
import german from '../messages/draft.de.ts';
import english from '../messages/draft.en.ts';
import spanish from '../messages/draft.es.ts';

export type DraftWords = Translate<typeof english>;

const LANGUAGES = new Map([
  ['de', german],
  ['es', spanish],
]);

/** The words of drafts. They are not loaded lazily, because generating is synchronous. */
export function draftWords(lang: string | undefined): DraftWords {
  const language = readLocale(lang).split('-')[0]!;
  return translator<typeof english>(LANGUAGES.get(language) ?? english);
}
