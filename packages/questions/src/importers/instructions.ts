import type { RichText } from '@playleaf/core/task';
import { quote, type Findings } from '../reading/findings.ts';
import { joinRichText, plainText } from '../rich/plain-text.ts';

/** Text that stands between questions. It goes with those after it, until more text or a new category. */
export class Instructions {
  readonly #findings: Findings;
  #parts: RichText[] = [];
  #joined?: RichText;
  #line?: number;

  constructor(findings: Findings) {
    this.#findings = findings;
  }

  add(text: RichText, line?: number): void {
    if (this.#joined) this.end();
    this.#line ??= line;
    this.#parts.push(text);
  }

  /** The instructions for the next question. */
  take(): RichText | undefined {
    if (this.#parts.length === 0) return undefined;
    this.#joined ??= joinRichText(this.#parts, '\n\n');
    this.#findings.embed(this.#joined.text);
    return this.#joined;
  }

  /** Reports text that no question followed. */
  end(): void {
    const [first] = this.#parts;
    if (first && !this.#joined) {
      const message = `${quote(plainText(first))} has no answers and no question follows it, so it is not shown.`;
      this.#findings.warn('bank/stray-text', message, this.#line);
    }
    this.#parts = [];
    this.#joined = this.#line = undefined;
  }
}
