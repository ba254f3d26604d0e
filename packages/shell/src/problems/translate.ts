import { loadTranslation, type Messages, type Translations } from '@playleaf/core/messages';
import type { Worded } from '@playleaf/core/phrase';
import { cataloguesOf, translateWorded, type Translated } from '@playleaf/core/phrase-translation';
import { loadEntry } from '../games.ts';

/** Any other catalogue has the name of a game, whose entry knows its translations. */
const SHARED: Readonly<Record<string, Translations<Messages>>> = {
  core: {
    de: () => import('@playleaf/core/problems/de'),
    es: () => import('@playleaf/core/problems/es'),
  },
  rules: {
    de: () => import('@playleaf/core/rules/de'),
    es: () => import('@playleaf/core/rules/es'),
  },
  questions: {
    de: () => import('@playleaf/questions/problems/de'),
    es: () => import('@playleaf/questions/problems/es'),
  },
  referee: {
    de: () => import('@playleaf/referee/problems/de'),
    es: () => import('@playleaf/referee/problems/es'),
  },
  server: {
    de: () => import('@playleaf/referee/refusals/de'),
    es: () => import('@playleaf/referee/refusals/es'),
  },
  xapi: {
    de: () => import('@playleaf/xapi/problems/de'),
    es: () => import('@playleaf/xapi/problems/es'),
  },
  shell: { de: () => import('./de.ts'), es: () => import('./es.ts') },
};

export async function loadProblemCatalogue(
  name: string,
  locale: string,
): Promise<Messages | undefined> {
  const translations =
    SHARED[name] ?? (await loadEntry(name).catch(() => undefined))?.problemTranslations;
  return loadTranslation(translations, locale);
}

/** Fetches only the catalogues that these words need. They stay in English if that fails. */
export async function translateProblem(worded: Worded, locale: string): Promise<Translated> {
  const loading = cataloguesOf(worded).map(
    async (name) => [name, await loadProblemCatalogue(name, locale)] as const,
  );
  return translateWorded(worded, new Map(await Promise.all(loading)), locale);
}
