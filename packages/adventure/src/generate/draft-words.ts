import { readLocale, translator, type Translate } from '@playleaf/core/messages';
import english from '../messages/draft.en.ts';

export type DraftWords = Translate<typeof english>;

const LANGUAGES = new Map([['en', english]]);

/** The words of drafts. They are not loaded lazily, because generating is synchronous. */
export function draftWords(lang: string | undefined): DraftWords {
  const language = readLocale(lang).split('-')[0]!;
  return translator(LANGUAGES.get(language) ?? english);
}
