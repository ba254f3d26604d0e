import { translator, type Messages } from './messages.ts';
import { mapWorded, type Worded } from './phrase.ts';

/** Words to show, and the language that they are really in. */
export interface Translated {
  text: string;
  lang: string;
}

/** The names of the catalogues that these words and their parts come from. */
export function cataloguesOf({ phrase }: Worded): string[] {
  if (!phrase) return [];
  const parts = Object.values(phrase.values ?? {}).filter((value) => typeof value === 'object');
  return [...new Set([phrase.catalogue, ...parts.flatMap(cataloguesOf)])];
}

/** `catalogues` are in `locale`, by name. Words that they lack stay in English. */
export function translateWorded(
  { message, phrase }: Worded,
  catalogues: ReadonlyMap<string, Messages | undefined>,
  locale: string,
): Translated {
  const messages = phrase && catalogues.get(phrase.catalogue);
  if (!messages || !Object.hasOwn(messages, phrase.key)) return { text: message, lang: 'en' };
  const values = mapWorded(
    phrase.values ?? {},
    (part) => translateWorded(part, catalogues, locale).text,
  );
  return { text: translator<Messages>(messages, locale)(phrase.key, values), lang: locale };
}
