// Settles how a table's keys are to be read, and asks the teacher where that is open.
import { choiceValue, type Choice, type KeyStyle } from '../../bank.ts';
import { say } from '../../problems/say.ts';
import { quote, type Findings } from '../../reading/findings.ts';
import { readMark } from '../choices.ts';
import { readStyle, resolveKey } from './keys.ts';
import { readKind, type Kind } from './kinds.ts';
import type { Entry, RowStyle } from './row.ts';

const WITHOUT_CHOICE = new Set<Kind | undefined>(['short', 'numeric', 'unplayable']);

function choiceOf(styles: readonly KeyStyle[], chosen?: KeyStyle): Choice {
  return {
    option: 'key',
    chosen,
    values: styles.map((value) => choiceValue(value, say(`key.${value}`))),
  };
}

/** Undefined where nothing says which options are right. `names` is the header's text. */
export function settleStyle(
  entries: readonly Entry[],
  names: string,
  findings: Findings,
): RowStyle | undefined {
  if (findings.options.key) return findings.options.key;
  const choices = entries.filter(
    ({ options, wrong, cell }) =>
      wrong.length === 0 &&
      options.filter(Boolean).length > 1 &&
      !WITHOUT_CHOICE.has(readKind(cell('type'))),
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
  if (share < 0.5 && !namesAnOption && !keyed.every(({ key }) => /^[a-j\d]$/i.test(key))) {
    const message = say('table.keyBeside');
    findings.warn('table/key-beside', message, keyed[0]!.line);
    return 'beside';
  }
  // The templates of Kahoot, Blooket and Quizizz have a time limit, and always count from 1.
  if (!rival || (style === 'position' && /time (?:limit|in sec)/i.test(names))) return style;
  const row = keyed[rival.row]!;
  const [mine, other] = [style, rival.style].map((one) =>
    quote(row.options[resolveKey(row, one)![0]!]!),
  ) as [string, string];
  const message = say('table.whichKey', { key: quote(row.key), mine, other });
  findings.warn('ambiguous/key', message, row.line, choiceOf([style, rival.style], style));
  return style;
}
