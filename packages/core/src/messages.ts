/** Text with `{name}` placeholders, or its plural forms, chosen by the value `count`. */
export type Message = string | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);
export type Messages = Readonly<Record<string, Message>>;
export type Translation<M extends Messages> = Readonly<Record<keyof M, Message>>;

/** A way to fetch something in each language but English. */
export type Translations<T> = Readonly<Record<string, () => Promise<{ default: T }>>>;

/** English, and a way to fetch each other language. Languages belong to elements, not to the page. */
export interface Catalogue<M extends Messages = Messages> {
  english: M;
  translations: Translations<Translation<M>>;
}

export type Translate<M extends Messages> = (
  key: keyof M & string,
  values?: Readonly<Record<string, string | number>>,
) => string;

/** The pseudo-locale that shows English right to left, for checking layouts. */
export const PSEUDO_RTL = 'ar-XB';

/** A well-formed language tag. LMSs also send `de_DE`, `es_mx` and `de_du`. */
export function readLocale(tag: string | undefined): string {
  try {
    return Intl.getCanonicalLocales(tag?.replaceAll('_', '-') || 'en')[0]!;
  } catch {
    return 'en';
  }
}

export function translator<M extends Messages>(
  messages: Translation<M>,
  locale = 'en',
): Translate<M> {
  const plurals = new Intl.PluralRules(locale);
  const numbers = new Intl.NumberFormat(locale);
  return (key, values = {}) => {
    const message: Message = messages[key];
    const form =
      typeof message === 'string'
        ? message
        : (message[plurals.select(Number(values.count))] ?? message.other);
    const filled = form.replace(/\{(\w+)\}/g, (whole, name: string) => {
      const value = values[name] ?? whole;
      return typeof value === 'number' ? numbers.format(value) : value;
    });
    return locale === PSEUDO_RTL ? `\u202e${filled}\u202c` : filled;
  };
}

/** Undefined for a language that is not among them, or that fails to load. */
export async function loadTranslation<T>(
  translations: Translations<T> | undefined,
  locale: string,
): Promise<T | undefined> {
  const load = translations?.[locale.split('-')[0]!];
  return (await load?.().catch(() => undefined))?.default;
}

/** Falls back to English for a language that the catalogue lacks or that fails to load. */
export async function loadTranslator<M extends Messages>(
  catalogue: Catalogue<M>,
  locale: string,
): Promise<Translate<M>> {
  const translation = await loadTranslation(catalogue.translations, locale);
  if (translation) return translator<M>(translation, locale);
  return translator<M>(catalogue.english, locale === PSEUDO_RTL ? locale : 'en');
}
