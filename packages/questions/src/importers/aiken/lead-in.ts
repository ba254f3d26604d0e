// Sorts the lines before a question's options into headings, instructions and the prompt.
import { asText } from '../../model.ts';
import { say } from '../../problems/say.ts';
import { quote, type Findings } from '../../reading/findings.ts';
import { Instructions, isDirection, isHeading } from '../instructions.ts';
import { readCategory } from '../labels.ts';
import type { Line } from './options.ts';

const NUMBER =
  /^(?:#{1,4} |\*\*)?(?:(?:question|frage|pregunta|вопрос|câu|q)\.? ?#?(\d{1,5})(?: ?[.):–-]+|$| )|[(#]?(\d{1,5})(?:\.?\)|[．、]|\.-|\.(?!\d)|:(?= )|\t| [-–](?= \p{Lu})))\s*/iu;

export interface Lead {
  prompt: string;
  line: number;
  /** The number that the teacher gave the question. */
  number?: number;
}

export function numberOf({ text }: Line): number | undefined {
  const match = NUMBER.exec(text);
  return match ? Number(match[1] ?? match[2]) : undefined;
}

function paragraphs(lines: readonly Line[]): Line[][] {
  const found: Line[][] = [[]];
  for (const line of lines) {
    const standsAlone = isHeading(line.text) && found.at(-1)!.length === 0;
    if (line.text !== '' && !/^[-=_*]{3,}$/.test(line.text)) found.at(-1)!.push(line);
    if (line.text === '' || standsAlone) found.push([]);
  }
  return found.filter((paragraph) => paragraph.length > 0);
}

/** Keeps the indentation of code, relative to the first line. */
function join(lines: readonly Line[]): string {
  const margin = lines[0]?.indent.length ?? 0;
  return lines
    .map(({ indent, text }) => (text ? indent.slice(margin) + text : ''))
    .join('\n')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

/** Reads what leads up to each question in turn, and remembers what applies to later ones. */
export class LeadIn {
  category?: string;
  readonly instructions: Instructions;
  readonly #findings: Findings;
  #lastNumber?: number;
  #isFirst = true;

  constructor(findings: Findings) {
    this.#findings = findings;
    this.instructions = new Instructions(findings);
  }

  read(lines: readonly Line[]): Lead | undefined {
    const numbered = this.#numberedStart(lines);
    const before = paragraphs(numbered < 0 ? lines : lines.slice(0, numbered));
    const last = numbered < 0 ? before.pop() : lines.slice(numbered);
    // A question followed by its code or its quotation is one prompt. Two questions are not.
    const asksAgain = last?.length === 1 && last[0]!.text.endsWith('?');
    const start = this.#sort(before, numbered >= 0, asksAgain) ?? last?.[0];
    this.#isFirst = false;
    if (!start) return undefined;
    const own = lines
      .slice(lines.indexOf(start))
      .filter(({ text }, at) => at === 0 || !/^[-=_*]{3,}$/.test(text));
    const number = numbered < 0 ? undefined : numberOf(start);
    this.#lastNumber = number;
    const prompt = join(own).replace(number === undefined ? /^(?:question|q) ?: */i : NUMBER, '');
    return {
      prompt: start.text.startsWith('**') ? prompt.replace(/\*\*/g, '').trim() : prompt,
      line: start.number,
      number,
    };
  }

  /** For text after the last question. */
  end(lines: readonly Line[]): void {
    this.#sort(paragraphs(lines), true);
    this.instructions.end();
  }

  /** Returns the first line that belongs to the prompt after all, if there is one. */
  #sort(found: readonly Line[][], isApart: boolean, asksAgain = false): Line | undefined {
    let isInstructing = false;
    for (const paragraph of found) {
      const [first] = paragraph as [Line];
      const text = join(paragraph);
      const isTitle =
        paragraph.length === 1 &&
        text.length < 80 &&
        !/[.?!:;)]$/.test(text) &&
        (this.#isFirst || isApart) &&
        !isInstructing;
      const isQuestion =
        paragraph.length === 1
          ? text.endsWith('?')
          : paragraph.some((line) => /^\(?[a-d][.)] /i.test(line.text));
      if (
        !isInstructing &&
        (isApart ? isQuestion || numberOf(first) !== undefined : isQuestion && asksAgain)
      ) {
        const message = say('aiken.noOptions', { question: quote(text) });
        this.#findings.error('aiken/no-options', message, first.number);
      } else if (isHeading(text) || (isTitle && !isDirection(text))) {
        this.instructions.end();
        this.category = readCategory(text.replace(/^#+ /, '').replaceAll('/', '//'));
      } else if (isApart || isInstructing || isDirection(text)) {
        this.instructions.add(asText(text), first.number);
        isInstructing = true;
      } else {
        return first;
      }
    }
    return undefined;
  }

  /** A prompt may hold a numbered list of its own, so a number must fit to start a question. */
  #numberedStart(lines: readonly Line[]): number {
    const found = lines.flatMap((line, at) => {
      const number = numberOf(line);
      const before = lines[at - 1]?.text;
      return number === undefined ? [] : { at, number, opens: !before || isHeading(before) };
    });
    const [first, second] = found;
    if (!first) return -1;
    const isList = first.number === 1 && second?.number === 2 && second.at === first.at + 1;
    if (isList && lines.slice(0, first.at).some(({ text }) => text !== '')) return -1;
    // Numbered paragraphs before the last one are questions that lack their options.
    const following = found.filter(
      ({ number, opens }, index) =>
        opens && number === first.number + index && number > (this.#lastNumber ?? 0),
    );
    const fits = first.opens || first.number === (this.#lastNumber ?? 0) + 1;
    return following.length === found.length ? found.at(-1)!.at : fits ? first.at : -1;
  }
}
