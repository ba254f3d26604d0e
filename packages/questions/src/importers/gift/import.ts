import { ProblemError } from '@playleaf/core/problem';
import type { RichText } from '@playleaf/core/task';
import { asHtml, asText, BLANK, gapMarker, type Gap, type Key } from '../../model.ts';
import { say } from '../../problems/say.ts';
import { notPlayable, quote, type Findings } from '../../reading/findings.ts';
import { guessRichText } from '../../rich/guess.ts';
import { EMBEDDED_START, readEmbeddedGap, withoutMarkers, type Dialect } from '../embedded-gap.ts';
import { Instructions } from '../instructions.ts';
import { readCategory } from '../labels.ts';
import { splitOnce, unmask } from '../masks.ts';
import { readInterval } from '../numbers.ts';
import { readAnswers } from './answers.ts';
import { ANSWERS_START, giftBlocks, type Block } from './blocks.ts';
import { readLabels } from './comments.ts';

type Formats = Record<string, (text: string) => RichText>;
type Reading = { findings: Findings; formats: Formats; instructions: Instructions };
/** There is one more text than there are answers: before, between and after. */
type Parts = { texts: string[]; answers: string[] };

const FORMAT = /^\[(html|moodle|plain|markdown)\]/i;

function readFormat(masked: string, inherited: string): [format: string, text: string] {
  const text = masked.trim();
  const match = FORMAT.exec(text);
  return match ? [match[1]!.toLowerCase(), text.slice(match[0].length)] : [inherited, text];
}

function dialectOf(inherited: string, line: number, { findings, formats }: Reading): Dialect {
  const plain = (masked: string): string => unmask(readFormat(masked, inherited)[1]).trim();
  return {
    plain,
    rich: (masked) => formats[readFormat(masked, inherited)[0]]!(plain(masked)),
    interval: (masked) => readInterval(plain(masked), findings, line),
  };
}

/** Braces that hold a set or code stay in the text, unless no other braces hold answers. */
function splitParts(text: string): Parts {
  const groups: [start: number, end: number][] = [];
  let [depth, start] = [0, 0];
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    if (brace === '{' && depth++ === 0) start = index;
    if (brace === '}' && depth > 0 && --depth === 0) groups.push([start, index]);
  }
  const inside = ([from, to]: [number, number]): string => text.slice(from + 1, to).trim();
  const likely = groups.filter(
    (group) =>
      inside(group) !== '' &&
      (ANSWERS_START.test(inside(group)) || EMBEDDED_START.test(inside(group))),
  );
  const chosen = likely.length > 0 ? likely : groups.slice(-1);
  const texts = [...chosen, [text.length]].map(([from], at) =>
    text.slice((chosen[at - 1]?.[1] ?? -1) + 1, from),
  );
  return { texts, answers: chosen.map(inside) };
}

function readGap(body: string, dialect: Dialect): Gap {
  if (EMBEDDED_START.test(body)) return readEmbeddedGap(body, dialect);
  const key = readAnswers(body, dialect);
  if (key.type !== 'truefalse' && key.type !== 'matching' && key.type !== 'cloze')
    return { ...key, weight: 1 };
  const message = say('gift.runTogether');
  throw new ProblemError('gift/run-together', message);
}

function readBody(
  { texts, answers }: Parts,
  dialect: Dialect,
): { key: Key; prompt: string; feedback?: string } {
  const split = answers.map((body) => splitOnce(body, '####'));
  const bodies = split.map(([body]) => body.trim());
  const feedback = split.findLast(([, general]) => general)?.[1];
  if (bodies.includes('')) throw notPlayable(say('kind.essay'), dialect.plain(texts[0]!));
  if (texts.slice(1, -1).some((text) => /^\s*::[^:]+::/.test(text)))
    throw new ProblemError('gift/run-together', say('gift.runTogether'));
  if (bodies.length > 1 || EMBEDDED_START.test(bodies[0]!)) {
    const prompt = texts
      .map((text, at) => (at > 0 ? gapMarker(at - 1) : '') + withoutMarkers(text))
      .join('');
    return {
      key: { type: 'cloze', gaps: bodies.map((body) => readGap(body, dialect)) },
      prompt,
      feedback,
    };
  }
  const key = readAnswers(bodies[0]!, dialect);
  const [before, after] = texts as [string, string];
  const hasWords = /[\p{L}\p{N}]|<img/u.test(after.replace(/<\/\w+>/g, ''));
  const endsSentence = /^\s*[.?!]/.test(after) && !/[.?!:]$/.test(before.trim());
  const hasBlank =
    key.type !== 'truefalse' && key.type !== 'matching' && (hasWords || endsSentence);
  return {
    key,
    prompt: hasBlank ? before + BLANK + after : before + (hasWords ? after : ''),
    feedback,
  };
}

function readDescription(
  text: RichText,
  line: number,
  isStated: boolean,
  instructions: Instructions,
): void {
  const looksUnfinished = /^\s*[=~]\S|\}\s*$|\?$/m.test(text.text) && !isStated;
  if (!looksUnfinished) return text.text === '' ? undefined : instructions.add(text, line);
  const message = say('gift.noAnswers', { question: quote(text.text) });
  throw new ProblemError('gift/no-answers', message);
}

function readBlock({ text, line, comments, category, unclosed }: Block, reading: Reading): void {
  const { findings, instructions } = reading;
  const [title, rest] = text.startsWith('::') ? splitOnce(text.slice(2), '::') : [];
  const name = rest === undefined ? undefined : unmask(title!).trim() || undefined;
  const [format, content] = readFormat(rest ?? text, 'moodle');
  const dialect = dialectOf(format, line, reading);
  const parts = splitParts(content);
  if (unclosed) {
    const message = say('gift.unclosed', { question: quote(unmask(content)) });
    throw new ProblemError('gift/unclosed', message);
  }
  if (parts.answers.length === 0) {
    return readDescription(
      dialect.rich(`[${format}]${content}`),
      line,
      format !== 'moodle',
      instructions,
    );
  }
  const { endsInstructions, caseSensitive, units, ...labels } = readLabels(comments);
  if (endsInstructions) instructions.end();
  const passage = instructions.take();
  const { key, prompt, feedback } = readBody(parts, dialect);
  if (
    key.type === 'single' &&
    key.options.filter(({ credit }) => credit === 1).length > 1 &&
    !/%100%/.test(content)
  ) {
    const message = say('gift.severalRight', { question: quote(unmask(prompt)) });
    findings.warn('gift/several-right', message, line);
  }
  findings.add(
    {
      ...key,
      // As in Moodle, a question with no text shows its title.
      prompt: prompt.trim() === '' && name ? asText(name) : dialect.rich(`[${format}]${prompt}`),
      instructions: passage,
      feedback: feedback ? dialect.rich(feedback) : undefined,
      name,
      category: category === undefined ? undefined : readCategory(category),
      ...labels,
      ...(key.type === 'short' && { caseSensitive }),
      ...(key.type === 'numeric' && { units }),
    },
    line,
  );
}

export async function importGift(source: string, findings: Findings): Promise<void> {
  const formats: Formats = { html: asHtml, plain: asText, moodle: guessRichText };
  if (/\[markdown\]/i.test(source))
    formats.markdown = (await import('../../rich/markdown.ts')).fromMarkdown;
  const instructions = new Instructions(findings);
  let category: string | undefined;
  for (const block of giftBlocks(source)) {
    if (block.category !== category) instructions.end();
    category = block.category;
    findings.attempt(block.line, () => readBlock(block, { findings, formats, instructions }));
  }
  instructions.end();
}
