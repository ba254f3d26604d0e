import { PSEUDO_RTL, readLocale } from '@playleaf/core/messages';

/** The language of the nearest element around `element` that has one, through shadow roots. */
export function inheritedLocale(element: Element): string {
  const found = element.closest('[lang]:not([lang=""])');
  if (found) return readLocale(found.getAttribute('lang')!);
  const root = element.getRootNode();
  return root instanceof ShadowRoot ? inheritedLocale(root.host) : 'en';
}

/** The language that the catalogues will answer in, for the `lang` of what shows their text. */
export function shownLocale(locale: string): string {
  return locale === PSEUDO_RTL || /^en\b/.test(locale) || isTranslated(locale) ? locale : 'en';
}

export function isTranslated(locale: string): boolean {
  return /^(de|es)\b/.test(locale);
}

export function direction(locale: string): 'ltr' | 'rtl' {
  return locale === PSEUDO_RTL ? 'rtl' : 'ltr';
}
