// Finds the lettered options among the lines of an Aiken file.
import { readMark } from '../choices.ts';

export type Line = { text: string; indent: string; number: number };
export type OptionLine = { place: number; text: string; isMarked: boolean };
/** The options in the lines from `start` up to, but not including, `end`. */
export type Run = { start: number; end: number; options: OptionLine[]; alphabet: string };

export const LATIN = 'abcdefghijklmnopqrstuvwxyz';
/** Some tests letter every second question F, G, H, J. */
const ALPHABETS = [LATIN, 'абвгдежзик', 'αβγδεζ', 'fghjk'];
export const DIGITS = '123456789';
/** Cyrillic letters that are typed in place of the Latin ones they look like. */
const LOOKALIKES: Readonly<Record<string, string>> = { а: 'a', в: 'b', с: 'c', е: 'e' };

const PUNCTUATED =
  /^(?:[-•] )?(\*? ?)[([]?([\p{L}\d])(?: ?[)\]]\.?|\.\)|\.-| ?\.(?!\p{L}\.)|[:、．）]| [-–](?= )|-(?= ))\s*(.*)$/u;
const BARE = /^(\*?)(\p{Lu})\s+(.+)$/u;
/** How many lines one option may wrap over. */
const MAX_WRAP = 12;

export function placeIn(alphabet: string, letter: string): number {
  const lower = letter.toLowerCase();
  if (lower.length !== 1) return -1;
  return alphabet.indexOf(
    alphabet === LATIN
      ? (LOOKALIKES[lower] ?? lower)
      : alphabet.includes('б') && lower === 'a'
        ? 'а'
        : lower,
  );
}

function readOption(
  line: Line | undefined,
  pattern: RegExp,
  alphabet: string,
): OptionLine | undefined {
  const [, star, letter, text] = pattern.exec(line?.text ?? '') ?? [];
  const place = letter === undefined ? -1 : placeIn(alphabet, letter);
  return place < 0 ? undefined : { place, text: text!, isMarked: star!.includes('*') };
}

/** A numbered line that asks something, or stands apart, is not the rest of an option. */
function startsQuestion(lines: readonly Line[], at: number): boolean {
  const { text } = lines[at]!;
  return /^\d{1,5}[.)] /.test(text) && (text.endsWith('?') || lines[at - 1]!.text === '');
}

function readRun(
  lines: readonly Line[],
  start: number,
  pattern: RegExp,
  alphabet: string,
  hasKey: boolean,
): Run | undefined {
  const first = readOption(lines[start], pattern, alphabet);
  if (first?.place !== 0) return undefined;
  const options = [first];
  let end = start + 1;
  const wrap = (to: number): void => {
    const rest = lines.slice(end, to).filter(({ text }) => text !== '');
    options.at(-1)!.text = [options.at(-1)!.text, ...rest.map(({ text }) => text)].join(' ').trim();
  };
  let at = end;
  for (; at < lines.length && at <= end + MAX_WRAP; at++) {
    const last = options.at(-1)!.place;
    // One option may have lost its dot, as long as its letter is the next one.
    const bare = readOption(lines[at], BARE, alphabet);
    const next =
      readOption(lines[at], pattern, alphabet) ??
      (bare?.place === last + 1 && at === end ? bare : undefined);
    if (next?.place === 0 || (!next && startsQuestion(lines, at))) break;
    if (!next || next.place > last + 2) continue;
    wrap(at);
    options.push(next);
    end = at + 1;
  }
  if (options.length < 2) return undefined;
  // Lines between the last option and its key, or indented under it, are the rest of that option.
  let to = end;
  while (
    lines[to]?.text &&
    (lines[to]!.indent.length > lines[end - 1]!.indent.length || (hasKey && at === lines.length))
  )
    to++;
  wrap(to);
  return { start, end: to, options, alphabet };
}

function runsIn(
  lines: readonly Line[],
  pattern: RegExp,
  alphabets: readonly string[],
  hasKey: boolean,
): Run[] {
  const runs: Run[] = [];
  for (let at = 0; at < lines.length; at++) {
    if (!pattern.test(lines[at]!.text)) continue;
    const [run] = alphabets
      .flatMap((alphabet) => readRun(lines, at, pattern, alphabet, hasKey) ?? [])
      .sort((a, b) => b.options.length - a.options.length);
    if (!run) continue;
    runs.push(run);
    at = run.end - 1;
  }
  return runs;
}

/** `lines` end where a key line or the file does. Looser labels count only just before a key. */
export function findRuns(lines: readonly Line[], hasKey: boolean): Run[] {
  const runs = runsIn(lines, PUNCTUATED, ALPHABETS, hasKey);
  const from = runs.at(-1)?.end ?? 0;
  const rest = lines.slice(from);
  if (!hasKey || rest.every(({ text }) => text === '')) return runs;
  const loose =
    runsIn(rest, BARE, ALPHABETS, true).at(-1) ?? runsIn(rest, PUNCTUATED, [DIGITS], true).at(-1);
  return loose ? [...runs, { ...loose, start: loose.start + from, end: loose.end + from }] : runs;
}

export function startsLikeOption(text: string): boolean {
  return /^\(?[a-d]\)/i.test(text) || /^[a-d]\. /i.test(text);
}

/** For files with no key lines, in which the right options are flagged. */
export function withMarksRead(options: readonly OptionLine[]): OptionLine[] {
  return options.map((option) => {
    const { text, isMarked } = readMark(option.text);
    return { ...option, text, isMarked: isMarked || option.isMarked };
  });
}

/** Cuts `A) red  B) green  C) blue`, typed on one line to save paper, into a line for each. */
export function splitInline(text: string): string[] {
  if (text.length > 2000 || !/\s\(?[b-f][.)]\s/i.test(text)) return [text];
  const labels = [...text.matchAll(/(?<=^|\s)\(?([a-f])([.)])\s/gi)];
  const [first] = labels;
  const isRow = labels.every(
    (label, at) =>
      label[1]!.charCodeAt(0) === first![1]!.charCodeAt(0) + at && label[2] === first![2],
  );
  const isWide = labels
    .slice(1)
    .every(({ index }) => /\t$| {2}$/.test(text.slice(index - 2, index)));
  const isClear =
    labels.length > 2 ? /a/i.test(first![1]!) : labels.length === 2 && first!.index === 0 && isWide;
  if (!isRow || !isClear) return [text];
  const cuts = [0, ...labels.map(({ index }) => index)];
  return cuts.map((cut, at) => text.slice(cut, cuts[at + 1]).trim()).filter(Boolean);
}
