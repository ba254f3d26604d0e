import { ProblemError } from '@playleaf/core/problem';
import type { Format } from '../bank.ts';
import { KEY_LINE } from '../importers/aiken/key-line.ts';

import { say } from '../problems/say.ts';
import { evenSpaces } from './decode.ts';

const SAMPLE_LENGTH = 200_000;

/** The start of a GIFT answer, a title or a category. */
const GIFT_SIGN =
  /(?<!\\)\{\s{0,200}(?:[=~]|#\s{0,200}[-+=\d.]|(?:T|F|TRUE|FALSE)\s{0,200}[#}]|\d{0,3}:[A-Z_]{2,20}:)|^ {0,20}(?:::[^\n]{0,300}::|\$CATEGORY:|\[(?:html|markdown|moodle|plain)\]|\/\/ \[(?:id|tag):)/gim;
const WEAK_GIFT_SIGN = /\{[^{}\n]{0,200}\}\W{0,3}$/gm;
const FIRST_TWO_OPTIONS = /^[ \t]{0,20}\*?\(?a[.)].{0,500}\n\s{0,20}\*?\(?b[.)]/gim;

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

function xmlFormat(start: string): Format | undefined {
  if (/<(?:\w+:)?(?:questestinterop|assessmentItem|objectbank)[\s>]/i.test(start)) return 'qti';
  if (/<quiz[\s>]|<question\s+type=/i.test(start)) return 'moodle-xml';
  if (/^(?:<\?xml[^>]*>\s*)?(?:<!doctype html|<html[^>]*>\s*<(?:head|body))/i.test(start)) {
    const message = say('webPage');
    throw new ProblemError('file/web-page', message);
  }
  if (!start.startsWith('<?xml')) return undefined;
  const message = /<manifest[\s>]/.test(start) ? say('onlyManifest') : say('otherXml');
  throw new ProblemError('file/unsupported', message);
}

/** Whether most lines hold several cells. Commas are too common in prose to count after a space. */
function looksTabular(lines: readonly string[]): boolean {
  return [/\S\t+(?=\S)/g, /[,;|](?=\S)/g].some(
    (gap) =>
      lines.filter((line) => count(line.slice(0, 2000), gap) >= 2).length > lines.length * 0.7,
  );
}

/** Tables and term lists both come out as `csv`: only their columns tell them apart. */
export function detectFormat(text: string): Format {
  const sample = evenSpaces(text.trimStart().slice(0, SAMPLE_LENGTH));
  if (/^(?:\{\s*["}]|\[\s*(?:\{\s*"|\]|\[))/.test(sample)) return 'json';
  const xml = sample.startsWith('<') ? xmlFormat(sample) : undefined;
  if (xml) return xml;
  const lines = sample.split('\n').filter((line) => line.trim() !== '');
  const gift = count(sample, GIFT_SIGN);
  const keys = lines.filter((line) => KEY_LINE.test(line.trim())).length;
  const aiken = Math.max(keys, count(sample, FIRST_TWO_OPTIONS));
  if (looksTabular(lines) && gift < lines.length / 2 && aiken < lines.length / 8) return 'csv';
  if (gift > 0 && gift >= aiken) return 'gift';
  if (aiken > 0 && aiken >= lines.length / 50) return 'aiken';
  const looseGift = count(sample, WEAK_GIFT_SIGN) >= lines.length / 2 && !sample.includes('\t');
  return looseGift ? 'gift' : 'csv';
}
