import { ProblemError } from '@playleaf/core/problem';
import { choiceValue } from '../bank.ts';
import { LIMITS, moreThan, overLimit } from '../limits.ts';
import { say } from '../problems/say.ts';
import { decodeAs, guessCodePages } from './code-pages.ts';
import type { Findings } from './findings.ts';

const SIGNATURES = [
  ['%PDF-', 'pdf'],
  ['\xd0\xcf\x11\xe0', 'oldOffice'],
  ['{\\rtf', 'rtf'],
  ['\x1f\x8b', 'compressed'],
  ['\x89PNG', 'picture'],
  ['\xff\xd8\xff', 'picture'],
] as const;

function head(bytes: Uint8Array, length: number): string {
  return String.fromCharCode(...bytes.subarray(0, length));
}

export function isZip(bytes: Uint8Array): boolean {
  return ['PK\x03\x04', 'PK\x05\x06'].includes(head(bytes, 4));
}

function wideEncoding(bytes: Uint8Array): string | undefined {
  if (head(bytes, 2) === '\xff\xfe') return 'utf-16le';
  if (head(bytes, 2) === '\xfe\xff') return 'utf-16be';
  const sample = [...bytes.subarray(0, 2000)];
  const [even, odd] = [0, 1].map(
    (side) => sample.filter((byte, at) => byte === 0 && at % 2 === side).length,
  ) as [number, number];
  if (Math.max(even, odd) < sample.length / 30 || Math.min(even, odd) * 4 >= Math.max(even, odd)) {
    return undefined;
  }
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function isKnown(encoding: string): boolean {
  try {
    return new TextDecoder(encoding).encoding !== '';
  } catch {
    return false;
  }
}

function lineAt(text: string, index: number): number {
  return text.slice(0, index).split('\n').length;
}

function decodeLegacy(bytes: Uint8Array, findings: Findings): string {
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/i.exec(head(bytes, 200))?.[1];
  if (declared && !/^utf/i.test(declared) && isKnown(declared)) return decodeAs(bytes, declared);
  const guesses = guessCodePages(bytes);
  const [best, rival] = guesses;
  const text = decodeAs(bytes, best!.name);
  if (rival) {
    const message = say('whichEncoding', {
      encoding: say(`encoding.${best!.name}`),
      example: best!.example,
      rival: say(`encoding.${rival.name}`),
      rivalExample: rival.example,
    });
    const values = guesses.map(({ name, example }) =>
      choiceValue(name, say('encodingChoice', { encoding: say(`encoding.${name}`), example })),
    );
    const choice = { option: 'encoding', chosen: best!.name, values } as const;
    findings.warn('ambiguous/encoding', message, lineAt(text, text.indexOf(best!.example)), choice);
  }
  return text;
}

function decodeNarrow(bytes: Uint8Array, findings: Findings): string {
  const text = new TextDecoder().decode(bytes);
  const first = text.indexOf('\ufffd');
  if (first < 0) return text;
  const sample = text.slice(Math.max(0, first - 50_000), first + 50_000);
  const damaged = sample.split('\ufffd').length - 1;
  const sound = sample.match(/[\u0080-\ufffc]/g)?.length ?? 0;
  const wasDamagedBefore = bytes.some(
    (b, at) => b === 0xef && bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd,
  );
  const isMarked = head(bytes, 3) === '\xef\xbb\xbf';
  if (damaged > sound && !wasDamagedBefore && !isMarked) return decodeLegacy(bytes, findings);
  const message = say('damagedLetters');
  findings.warn('file/damaged-letters', message, lineAt(text, first));
  return text;
}

/** The text of a file, whatever it was saved as. */
export function decode(bytes: Uint8Array, findings: Findings): string {
  const what = SIGNATURES.find(([start]) => head(bytes, start.length) === start)?.[1];
  if (what) throw new ProblemError('file/unsupported', say(`fileIs.${what}`));
  const { encoding = wideEncoding(bytes) } = findings.options;
  if (encoding && !isKnown(encoding)) {
    const message = say('unknownEncoding', { encoding });
    throw new ProblemError('options/bad-value', message, { place: 'encoding' });
  }
  const sample = (
    encoding ? decodeAs(bytes.subarray(0, 4000), encoding) : head(bytes, 4000)
  ).replace(/\0+$/, '');
  const controls = [...sample].filter((letter) => letter < '\t').length;
  if (controls > 2 && controls > sample.length / 100) {
    const message = say('notText');
    throw new ProblemError('file/unsupported', message);
  }
  return encoding ? decodeAs(bytes, encoding) : decodeNarrow(bytes, findings);
}

/** Control codes, byte-order marks, zero-width spaces and halves of surrogate pairs. */
// eslint-disable-next-line no-control-regex -- finding them is the point
const INVISIBLE = /[\0-\x08\x0e-\x1f\x7f\u200b\ufeff\ufdd0-\ufdef\p{Cs}]/gu;

/** One kind of line end and of accent, and nothing invisible. */
export function evenLetters(text: string): string {
  if (!/[^\t\n -~]/.test(text)) return text;
  return text
    .replace(/\r\r\n|\r\n?|[\v\f\u0085\u2028\u2029]/g, '\n')
    .replace(INVISIBLE, '')
    .normalize('NFC');
}

export function evenSpaces(text: string): string {
  return text.replace(/[\u00a0\u2007\u202f]/g, ' ');
}

export function evenText(text: string): string {
  return evenSpaces(evenLetters(text));
}

/** Text copied from a chat or a wiki may come inside a Markdown code fence. */
export function withoutFence(text: string): string {
  const body = text.trimEnd();
  return /^\s{0,9}```\w{0,12}\n/.test(body) && body.endsWith('\n```')
    ? body.slice(0, -3).replace(/```\w*/, '')
    : text;
}

export function checkLineCount(text: string): void {
  let lines = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) lines++;
  if (lines > LIMITS.lines) throw overLimit('lines', moreThan(LIMITS.lines, 'lines'));
}
