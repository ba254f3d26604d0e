// Machine-translated.
import type { Translation } from '../messages.ts';
import type english from './en.ts';

export default {
  missing: 'fehlt',
  needed: 'wird benötigt',
  unknown: 'ist kein bekanntes Feld',
  invalid: 'ist ungültig',
  exactly: 'muss {value} sein',
  oneOf: 'muss eines von {choices} sein',
  boolean: 'muss true oder false sein',
  whole: 'muss eine ganze Zahl von {min} bis {max} sein',
  text: 'muss Text sein',
  shortText: 'muss ein Text von höchstens {most} Zeichen sein',
  characters: 'darf höchstens {most} Zeichen haben',
  filled: 'darf nicht leer sein',
  oneLine: 'muss eine einzelne Textzeile sein',
  address: 'muss eine Adresse sein, die mit https:// beginnt',
  list: 'muss eine Liste sein',
  entries: 'darf höchstens {most} Einträge haben',
  object: 'muss ein Objekt sein',
  bracedObject: 'muss ein Objekt in geschweiften Klammern sein',
} satisfies Translation<typeof english>;
