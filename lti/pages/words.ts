import { loadTranslator, readLocale, type Translate } from '@playleaf/core/messages';
import english from './messages/en.ts';

const translations = {
  de: () => import('./messages/de.ts'),
  es: () => import('./messages/es.ts'),
};

export interface Words {
  /** The language that `say` really speaks. */
  lang: string;
  say: Translate<typeof english>;
}

/** Takes a locale or an Accept-Language header. */
export async function wordsFor(wanted: string | undefined): Promise<Words> {
  const language = readLocale(wanted?.split(/[,;]/)[0]).split('-')[0]!;
  const lang = Object.hasOwn(translations, language) ? language : 'en';
  return { lang, say: await loadTranslator({ english, translations }, lang) };
}
