// What test banks and converters write after a key: "POINT: 1", "DIF: Easy", "REF: p. 12".
import { numberOf } from './lead-in.ts';
import type { Line } from './options.ts';

const NAMES =
  'points?|pts|marks?|score|punkte|puntos|dif|difficulty|ref|reference|obj|top|msc|nat|hint';
const NOTE_LINE = new RegExp(`^(?:${NAMES}) ?:`, 'i');
const NOTE_IN_KEY = new RegExp(`\\s(?:${NAMES}):.*`, 'i');

export const withoutNotes = (key: string): string => key.replace(NOTE_IN_KEY, '').trim();

/** Takes notes off the front of the lines, unless they run on into the next prompt. */
export function dropNotes(lines: Line[]): void {
  const stop = lines.findIndex(({ text }) => !NOTE_LINE.test(text));
  const next = lines[stop];
  const isApart = !next?.text || numberOf(next) !== undefined;
  const isPoints = ({ text }: Line): boolean => /: ?\d+$/.test(text);
  if (isApart || lines.slice(0, stop).every(isPoints)) lines.splice(0, next ? stop : lines.length);
}
