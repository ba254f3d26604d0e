// Settles how a table's keys are to be read, and asks the teacher where that is open.
import { choiceValue, type Choice, type KeyStyle } from '../../bank.ts';
import { say } from '../../problems/say.ts';
import { quote, type Findings } from '../../reading/findings.ts';
import { readMark } from '../choices.ts';
import { isNumber } from './columns.ts';
import { readInStyle, readStyle, resolveKey, type Style } from './keys.ts';
import type { Kind } from './kinds.ts';
import { kindOf, type Entry, type RowStyle } from './row.ts';

const WITHOUT_CHOICE = new Set<Kind | undefined>(['short', 'numeric', 'unplayable']);

function choiceOf(styles: readonly KeyStyle[], chosen?: KeyStyle): Choice {
  return {
    option: 'key',
    chosen,
    values: styles.map((value) => choiceValue(value, say(`key.${value}`))),
  };
}

/** Where the options are the wrong answers, the answer to a small sum looks like a position. */
function fitsByChance(keyed: readonly Entry[], share: number, style: Style): boolean {
  return (
    share < 0.75 &&
    keyed.every((row) =>
      isNumber(row.key)
        ? row.options.every((text) => text === '' || isNumber(text))
        : !resolveKey(row, style),
    )
  );
}

/**
 * Reports a key that is also the text of another option, where there is cause to doubt it: other
 * rows give their answers as text, or it is a small letter among capitals, or a list.
 */
function reportStrays(rows: readonly Entry[], style: Style, findings: Findings): void {
  const doubles = style === 'text' ? [] : rows.filter(({ key, options }) => options.includes(key));
  const isMixed = doubles.some((row) => row.key !== '' && !resolveKey(row, style));
  const hasCapitals = rows.some(({ key }) => /^[A-J]$/.test(key));
  for (const row of doubles) {
    const styled = resolveKey(row, style);
    const named = row.options.indexOf(row.key);
    if (!styled || styled.join() === String(named)) continue;
    if (!isMixed && styled.length === 1 && !(hasCapitals && /^[a-j]$/.test(row.key))) continue;
    const isNamed = readInStyle(row, style)!.length < styled.length;
    const texts = [quote(row.key), styled.map((at) => quote(row.options[at]!)).join(' + ')];
    const [mine, other] = (isNamed ? texts : texts.toReversed()) as [string, string];
    const question = quote(row.prompt);
    findings.warn('table/doubtful-key', say('twoKeys', { question, mine, other }), row.line);
  }
}

/** Undefined where nothing says which options are right. `names` is the header's text. */
export function settleStyle(
  entries: readonly Entry[],
  names: string,
  findings: Findings,
): RowStyle | undefined {
  if (findings.options.key) return findings.options.key;
  const choices = entries.filter(
    (entry) =>
      entry.wrong.length === 0 &&
      entry.options.filter(Boolean).length > 1 &&
      !WITHOUT_CHOICE.has(kindOf(entry)),
  );
  const keyed = choices.filter(({ key }) => key !== '').slice(0, 2000);
  if (choices.length === 0) return 'text';
  if (keyed.length === 0) {
    const marked = choices.filter(({ options }) => options.some((text) => readMark(text).isMarked));
    if (marked.length >= choices.length / 2) return 'marked';
    const message = say('table.noKeys');
    findings.error('ambiguous/key', message, choices[0]!.line, choiceOf(['first']));
    return undefined;
  }
  const { style, share, rival } = readStyle(keyed);
  const namesAnOption = keyed.some((row) => resolveKey(row, 'text'));
  const isLoose = share < 0.5 && !keyed.every(({ key }) => /^[a-j\d]$/i.test(key));
  if (!namesAnOption && (isLoose || fitsByChance(keyed, share, style))) {
    const message = say('table.keyBeside');
    findings.warn('table/key-beside', message, keyed[0]!.line);
    return 'beside';
  }
  // The templates of Kahoot, Blooket and Quizizz have a time limit, and always count from 1.
  if (!rival || (style === 'position' && /time (?:limit|in sec)/i.test(names))) {
    reportStrays(choices, style, findings);
    return style;
  }
  const row = keyed[rival.row]!;
  const [mine, other] = [style, rival.style].map((one) =>
    quote(row.options[resolveKey(row, one)![0]!]!),
  ) as [string, string];
  const message = say('table.whichKey', { key: quote(row.key), mine, other });
  findings.warn('ambiguous/key', message, row.line, choiceOf([style, rival.style], style));
  return style;
}
