import type { RichText } from '@playleaf/core/task';
import { say } from '../problems/say.ts';
import { quote, type Findings } from '../reading/findings.ts';
import { joinRichText, plainText } from '../rich/plain-text.ts';

/** "Questions 3 to 5" limits how many questions the text goes with. */
const RANGE =
  /(?:questions|items|fragen|preguntas) (\d{1,4}) ?(?:[-–]|to|through|and|bis|a) ?(\d{1,4})/i;

const HEADING =
  /^(?:#{1,4} |(?:chapter|unit|section|part|topic|lesson|module|week|quiz|test|exam|kapitel|teil|thema|tema|unidad|cap[ií]tulo|chapitre|partie|раздел|тема|глава) ?(?:\d|[ivx]+\b|[a-f]\b|:))/i;
const DIRECTION =
  /^(?:(?:instructions?|directions?|read|choose|select|circle|pick|answer|complete|fill|use|refer|study|look|for (?:each|questions|items)|in each|questions? \d|lies|lesen|wähle|wählen|kreuze|lee|lea|elige|elija|selecciona|lisez|choisissez)\b|прочитайте|выберите)/i;

/** Whether a line reads like "Chapter 2: Cells". */
export function isHeading(line: string): boolean {
  return line.length < 100 && HEADING.test(line) && !line.endsWith('?');
}

/** Whether text reads like "Choose the right form of the verb." */
export function isDirection(text: string): boolean {
  return DIRECTION.test(text) && !text.endsWith('?');
}

/** Text that stands between questions. It goes with those after it, until more text or a new category. */
export class Instructions {
  readonly #findings: Findings;
  #parts: RichText[] = [];
  #joined?: RichText;
  #line?: number;
  #left = Infinity;

  constructor(findings: Findings) {
    this.#findings = findings;
  }

  add(text: RichText, line?: number): void {
    if (this.#joined) this.end();
    const [, first, last] = RANGE.exec(text.text.slice(0, 300)) ?? [];
    if (Number(last) > Number(first)) this.#left = Number(last) - Number(first) + 1;
    this.#line ??= line;
    this.#parts.push(text);
  }

  /** The instructions for the next question. */
  take(): RichText | undefined {
    if (this.#parts.length === 0 || this.#left-- <= 0) return undefined;
    this.#joined ??= joinRichText(this.#parts, '\n\n');

    return this.#joined;
  }

  /** Reports text that no question followed. */
  end(): void {
    const [first] = this.#parts;
    if (first && !this.#joined) {
      const message = say('strayText', { text: quote(plainText(first)) });
      this.#findings.warn('bank/stray-text', message, this.#line);
    }
    this.#parts = [];
    this.#left = Infinity;
    this.#joined = this.#line = undefined;
  }
}
