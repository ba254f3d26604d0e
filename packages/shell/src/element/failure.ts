import { loadTranslator, readLocale } from '@playleaf/core/messages';
import type { Translated } from '@playleaf/core/phrase-translation';
import type { Problem } from '@playleaf/core/problem';
import { shownLocale } from '../language.ts';
import { shellCatalogue, type ShellText } from '../messages/catalogue.ts';
import { inLanguage } from '../problems/in-language.ts';

/** What a tag shows when it cannot start. It has its own words, as the settings may be what failed. */
export interface Failure {
  code: string;
  sentence: Translated;
  locale: string;
  text: ShellText;
}

export async function failureOf(problem: Problem, language: string): Promise<Failure> {
  const locale = shownLocale(readLocale(language));
  const [text, sentence] = await Promise.all([
    loadTranslator(shellCatalogue, locale),
    inLanguage(problem, locale),
  ]);
  return { code: problem.code, sentence, locale, text };
}
