// Options with bullets, Roman numerals or no labels. Such a list may as well be part of the question,
// so it counts as options only when the key names one of its items.
import { even } from './key.ts';
import { LATIN, type Line, type Run } from './options.ts';

const ROMAN = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x'];
const BULLETED = /^(?:[-–*+]\s|[•◦▪●○☐□])\s*(.+)$/;
const NUMBERED = /^\(?([ivx]{1,4})[.)]\s*(.+)$/i;

/** `labels` are what a key may call the items. Lines with no mark at all have none. */
type List = { start: number; texts: string[]; labels: readonly string[] };

/** The list that ends the lines, under at least one line of question. */
function closingList(lines: readonly Line[]): List | undefined {
  const filled = lines.flatMap(({ text }, at) => (text ? { text, at } : []));
  const after = (isQuestion: (text: string) => boolean): typeof filled => {
    const last = filled.findLastIndex(({ text }) => isQuestion(text));
    const items = filled.slice(last + 1);
    return last >= 0 && items.length > 1 && items.length <= ROMAN.length ? items : [];
  };
  const bulleted = after((text) => !BULLETED.test(text));
  if (bulleted[0]) {
    const texts = bulleted.map(({ text }) => BULLETED.exec(text)![1]!);
    return { start: bulleted[0].at, texts, labels: [...LATIN] };
  }
  const numbered = after((text) => !NUMBERED.test(text));
  const parts = numbered.map(({ text }) => NUMBERED.exec(text)!);
  if (numbered[0] && parts.every(([, numeral], at) => even(numeral!) === ROMAN[at]))
    return { start: numbered[0].at, texts: parts.map((part) => part[2]!), labels: ROMAN };
  const bare = after((text) => /[?？:]$/.test(text));
  return bare[0] && { start: bare[0].at, texts: bare.map(({ text }) => text), labels: [] };
}

function placesNamed(key: string, { texts, labels }: List): number[] {
  const byText = texts.findIndex(
    (text, at) => even(key) === even(text) || even(key) === `${labels[at]}. ${even(text)}`,
  );
  if (byText >= 0) return [byText];
  const words = even(key).split(/(?:[\s,;&()]|\band\b)+/);
  const places = words.filter(Boolean).map((word) => labels.indexOf(word));
  // "II, I, III" gives an order, and not a choice.
  const isChoice = places.every((place, at) => place > (places[at - 1] ?? -1) && texts[place]);
  return isChoice && places.length < texts.length ? places : [];
}

/** The list before a key line as if it had been lettered, and the key in those letters. */
export function letterList(
  lines: readonly Line[],
  key: string,
): { run: Run; key: string } | undefined {
  const list = closingList(lines);
  const places = list ? placesNamed(key.trim(), list) : [];
  if (!list || places.length === 0) return undefined;
  const options = list.texts.map((text, place) => ({ place, text, isMarked: false }));
  return {
    run: { start: list.start, end: lines.length, options, alphabet: LATIN },
    key: places.map((place) => LATIN[place]).join(),
  };
}

/** Whether a key such as "2" could be the answer itself, or the place of an item in the list. */
export function mayCountItems(lines: readonly Line[], key: string): boolean {
  const list = /^\s*[1-9]\s*$/.test(key) ? closingList(lines) : undefined;
  return list !== undefined && list.labels.length > 0 && Number(key) <= list.texts.length;
}
