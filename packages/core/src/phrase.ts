import { translator, type Messages, type Translate } from './messages.ts';

export type PhraseValues = Readonly<Record<string, string | number | Worded>>;

/** Where a sentence stands in the catalogues. It is JSON, so it outlives a request or a draft. */
export interface Phrase {
  catalogue: string;
  key: string;
  values?: PhraseValues;
}

/** English words, with what it takes to say them in another language. */
export interface Worded {
  message: string;
  phrase?: Phrase;
}

/** The words alone, as JSON, of something that may be a whole problem or an error. */
export function wordingOf({ message, phrase }: Worded): Worded {
  return phrase ? { message, phrase } : { message };
}

/** The values with each that is itself a phrase put through `change`. */
export function mapWorded<T>(
  values: PhraseValues,
  change: (worded: Worded) => T,
): Record<string, string | number | T> {
  const changed: Record<string, string | number | T> = {};
  for (const [name, value] of Object.entries(values)) {
    changed[name] = typeof value === 'object' ? change(value) : value;
  }
  return changed;
}

/**
 * Words problems from a catalogue, in English, for whatever shows them to translate. A number is
 * written as its language does, so one that must stay as it is, such as a line, is given as text.
 */
export function phrasebook<M extends Messages>(
  catalogue: string,
  english: M,
): (key: keyof M & string, values?: PhraseValues) => Required<Worded> {
  let t: Translate<M> | undefined;
  return (key, values) => {
    t ??= translator<M>(english);
    return {
      message: t(key, values && mapWorded(values, ({ message }) => message)),
      phrase: { catalogue, key, ...(values && { values: mapWorded(values, wordingOf) }) },
    };
  };
}
