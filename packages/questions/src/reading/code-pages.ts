// A Windows code page leaves no mark in a file. The likeliest one spells a single language.

import type { Encoding } from '../problems/en.ts';
import { FREQUENT_CYRILLIC, OTHER_SCRIPTS } from './other-scripts.ts';

interface CodePage {
  name: Encoding;
  /** The letters beyond ASCII of each language that is written in it. */
  alphabets: readonly string[];
  /** Whether its letters stand in words together with a to z. */
  latin: boolean;
}

const WESTERN = [
  'äöüßé',
  'àâçéèêëîïôùûüœ',
  'áéíóúñüºª',
  'áàâãçéêíóôõúºª',
  'àèéìòù',
  'åäöé',
  'åæøé',
];
const CENTRAL = ['ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíľňóôšťúýž', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ'];
const CYRILLIC = ['абвгдеёжзийклмнопрстуфхцчшщъыьэюяґєіїўђјљњћџѓѕќ'];

/** Ties go to the earlier one. */
const CODE_PAGES: readonly CodePage[] = [
  { name: 'windows-1252', alphabets: WESTERN, latin: true },
  { name: 'windows-1250', alphabets: CENTRAL, latin: true },
  { name: 'windows-1251', alphabets: CYRILLIC, latin: false },
  { name: 'windows-1254', alphabets: ['çğıöşüâi̇'], latin: true },
  { name: 'macintosh', alphabets: WESTERN, latin: true },
];

const SAMPLE_BYTES = 65_536;
const PUNCTUATION = '\u00a0’–—…·×';
const SYMBOLS = '‘“”„«»€£¥¢§°±²³µ¼½¾÷©®™•‰';

export interface Guess {
  name: Encoding;
  /** A word that this code page spells in its own way. */
  example: string;
}

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  // Without `stream`, some Node releases read windows-1252 as Latin-1 and lose € and curly quotes.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

const isLetter = (letter: string): boolean => /\p{L}/u.test(letter);
const isAscii = (letter: string): boolean => /[a-z]/i.test(letter);

function isOdd(text: string, at: number, alphabet: string, latin: boolean): boolean {
  const [before, letter, after] = [text.charAt(at - 1), text.charAt(at), text.charAt(at + 1)];
  if (PUNCTUATION.includes(letter))
    return '–—…'.includes(letter) && isAscii(before) && isAscii(after);
  if ('¿¡'.includes(letter)) return isLetter(before) || !alphabet.includes('ñ');
  if (SYMBOLS.includes(letter)) return isLetter(before) && isLetter(after);
  if (!alphabet.includes(letter.toLowerCase())) return true;
  if (/\p{Lu}/u.test(letter) && /\p{Ll}/u.test(before)) return true;
  if (!latin) return isAscii(before) || isAscii(after);
  return (
    [before, after].every((next) => isLetter(next) && !isAscii(next)) && !/[łżźšíř]/.test(letter)
  );
}

type Reading = { name: Encoding; text: string };

function otherReadings(sample: Uint8Array, highBytes: number): Reading[] {
  const share = (text: string, frequent: RegExp): number =>
    (text.match(frequent)?.length ?? 0) / highBytes;
  const cyrillic = share(decodeAs(sample, 'windows-1251'), FREQUENT_CYRILLIC);
  return OTHER_SCRIPTS.flatMap(({ name, letters, frequent }) => {
    // The sample may end in the middle of a letter.
    const text = decodeAs(sample, name).replace(/\ufffd$/, '');
    const isLikely = !frequent || share(text, frequent) > Math.max(0.5, cyrillic + 0.05);
    return isLikely && letters.test(text.replace(/[^\u0080-\uffff]+/g, '')) ? { name, text } : [];
  });
}

/** The first word in which two readings differ. */
function exampleOf(text: string, other = ''): string {
  let at = 0;
  while (at < text.length && text[at] === other[at]) at++;
  return (
    /\p{L}*$/u.exec(text.slice(Math.max(0, at - 20), at))![0] +
    /^.?\p{L}*/u.exec(text.slice(at, at + 20))![0]
  );
}

/** The code pages that fit best, likeliest first. More than one means that the file is ambiguous. */
export function guessCodePages(bytes: Uint8Array): Guess[] {
  const from = Math.max(0, bytes.findIndex((byte) => byte > 127) - 40);
  const sample = bytes.subarray(from, from + SAMPLE_BYTES);
  const places = [...sample.keys()].filter((at) => sample[at]! > 127);
  const scored = CODE_PAGES.map(({ name, alphabets, latin }) => {
    const text = decodeAs(sample, name);
    const oddities = alphabets.map(
      (alphabet) => places.slice(0, 2000).filter((at) => isOdd(text, at, alphabet, latin)).length,
    );
    // Files from old Macs are rare, and must fit clearly better to be chosen.
    return {
      name,
      latin,
      text,
      odd: Math.min(...oddities) + (name === 'macintosh' ? 0.5 : 0),
    };
  }).sort((a, b) => a.odd - b.odd);
  const best = scored[0]!;
  const isPoor = best.odd > Math.min(2000, places.length) / 4;
  const rivals = scored.filter(
    ({ odd, text }) => text !== best.text && (odd === best.odd || isPoor),
  );
  const isDense =
    places.filter((at) => sample[at + 1]! > 127 || sample[at + 2]! > 127).length >
    places.length / 2;
  const others =
    isDense && places.length > 3 && (best.odd > 0 || !best.latin)
      ? otherReadings(sample, places.length)
      : [];
  const readings =
    best.odd === 0 && places.length < 40
      ? [best, ...rivals, ...others]
      : [...others, best, ...rivals];
  return readings
    .filter(({ text }, at) => readings.findIndex((one) => one.text === text) === at)
    .map(({ name, text }, at, all) => ({
      name,
      example: exampleOf(text, all[at === 0 ? 1 : 0]?.text),
    }));
}
