import {
  loadTranslation,
  loadTranslator,
  readLocale,
  type Messages,
  type Translate,
  type Translations,
} from '@playleaf/core/messages';
import type { Worded } from '@playleaf/core/phrase';
import { translateWorded, type Translated } from '@playleaf/core/phrase-translation';
import english from './messages/en.ts';

const translations = {
  de: () => import('./messages/de.ts'),
  es: () => import('./messages/es.ts'),
};

/** The catalogues of the problems that a page can show. */
const PROBLEMS: Readonly<Record<string, Translations<Messages>>> = {
  server: {
    de: () => import('@playleaf/referee/refusals/de'),
    es: () => import('@playleaf/referee/refusals/es'),
  },
  rules: {
    de: () => import('@playleaf/core/rules/de'),
    es: () => import('@playleaf/core/rules/es'),
  },
};

export interface Words {
  /** The language that `say` really speaks. */
  lang: string;
  say: Translate<typeof english>;
  tell(problem: Worded): Translated;
}

/** Takes a locale or an Accept-Language header. */
export async function wordsFor(wanted: string | undefined): Promise<Words> {
  const language = readLocale(wanted?.split(/[,;]/)[0]).split('-')[0]!;
  const lang = Object.hasOwn(translations, language) ? language : 'en';
  const loading = Object.entries(PROBLEMS).map(
    async ([name, all]) => [name, await loadTranslation(all, lang)] as const,
  );
  const problems = new Map(await Promise.all(loading));
  return {
    lang,
    say: await loadTranslator({ english, translations }, lang),
    tell: (problem) => translateWorded(problem, problems, lang),
  };
}
