import { Random } from '@playleaf/core/random';
import type { Option } from './model.ts';
import { plainText } from './rich/plain-text.ts';

/** "None of the above" and its kin, in the languages whose banks we have met. */
const ABOUT_THE_OTHERS = new RegExp(
  [
    '^(?:none|all|both|neither|any|either)\\b.{0,24}\\b(?:above|these|them|those|listed|mentioned|foregoing|preceding|previous|others?|options|answers|choices)\\b.{0,16}$',
    '^(?:keine?[rs]?|alle|beide|nichts|alles)\\b.{0,24}(?:genannten|obigen|oben|davon|antworten)',
    '^(?:ningun[ao]|tod[ao]s|ambas|nenhuma?)\\b.{0,24}(?:anteriores|acima|correctas?|corretas?)',
    '^(?:aucune?|tou(?:te)?s)\\b.{0,24}(?:réponses|propositions|ci-dessus|précédent)',
    '^(?:nessuna|tutte)\\b.{0,24}precedenti',
    '^(?:geen van|alle?)\\b.{0,16}bovenstaande',
    '^(?:żadn[ae]|wszystkie).{0,16}powyższ',
    '^(?:все|ни один|ничего|ничто).{0,24}перечисленн',
  ].join('|'),
  'i',
);

const LETTER_LIST =
  /^(?:(?:both|only|either|neither|options?|answers?|nur|sowohl|solo|sólo) )*\(?[a-f]\)?(?:, ?\(?[a-f]\)?)*,? (?:and|or|nor|&|und|oder|als auch|y|o|et|ou) \(?[a-f]\)?(?: (?:only|are|is|sind|son)\b.{0,16})?\.?$/i;

/** Whether an option names others by letter, as "Both A and B" does. */
export function refersToLetters(options: readonly Option[]): boolean {
  const texts = options.map((option) => plainText(option.text));
  const isLetter = (text: string): boolean => /^[a-f]$/i.test(text);
  // Where the letters are themselves options, they label something else, such as a diagram.
  return !texts.some(isLetter) && texts.slice(2).some((text) => LETTER_LIST.test(text));
}

/** For each place on screen, the index of the option that stands there. */
export function optionOrder(options: readonly Option[], secret: string): number[] {
  const indexes = [...options.keys()];
  if (refersToLetters(options)) return indexes;
  const last = indexes.filter((index) => ABOUT_THE_OTHERS.test(plainText(options[index]!.text)));
  const free = indexes.filter((index) => !last.includes(index));
  return [...new Random(secret).shuffle(free), ...last];
}
