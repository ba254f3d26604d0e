import type { RichText } from '@playleaf/core/task';
import { asHtml, asText } from '../../model.ts';
import { evenText } from '../../reading/decode.ts';
import type { Findings } from '../../reading/findings.ts';
import { guessRichText } from '../../rich/guess.ts';
import { toHtml } from '../../rich/plain-text.ts';
import { baseName, dataAddress, embedFiles } from '../xml/media.ts';
import { child, children, textOf, type XmlElement } from '../xml/tree.ts';

export type Markdown = (text: string) => RichText;

/** Reads the texts of one question, each in its own format and with its own files. */
export class Texts {
  readonly findings: Findings;
  readonly question: XmlElement;
  readonly #markdown: Markdown;

  constructor(question: XmlElement, findings: Findings, markdown: Markdown = asText) {
    this.question = question;
    this.findings = findings;
    this.#markdown = markdown;
  }

  get promptElement(): XmlElement | undefined {
    return child(this.question, 'questiontext');
  }

  source(element: XmlElement | undefined): string {
    return (child(element, 'text') ?? element)?.text.trim() ?? '';
  }

  /** `source` replaces the element's own text. */
  rich(element: XmlElement | undefined, source = this.source(element)): RichText {
    const format = element?.attributes.format ?? this.promptElement?.attributes.format;
    const rich = this.#inFormat(source, format);
    if (rich.format === 'text' || !/src/i.test(rich.text)) return rich;
    const files = new Map(
      children(element, 'file').flatMap((file) => {
        const { name = '', path = '/' } = file.attributes;
        return [
          [name, file],
          [`@@PLUGINFILE@@${path}${name}`, file],
        ];
      }),
    );
    const find = (path: string): string | undefined => {
      const file = files.get(path) ?? files.get(baseName(path));
      return file && dataAddress(path, file.text);
    };
    return asHtml(embedFiles(rich.text, find, this.findings));
  }

  optional(element: XmlElement | undefined): RichText | undefined {
    return this.source(element) === '' ? undefined : this.rich(element);
  }

  /** With the picture that Moodle 1.9 kept beside the text. */
  prompt(source?: string): RichText {
    const text = this.rich(this.promptElement, source);
    const name = textOf(child(this.question, 'image'));
    if (name === '') return text;
    const src =
      dataAddress(name, textOf(child(this.question, 'image_base64'))) ?? toHtml(asText(name));
    return asHtml(`${toHtml(text)}<p><img src="${src}"></p>`);
  }

  #inFormat(source: string, format = 'moodle_auto_format'): RichText {
    if (format === 'plain_text') return asText(evenText(source));
    if (format === 'markdown') return this.#markdown(evenText(source));
    const guess = guessRichText(evenText(source));
    // Generators label everything as HTML, even an option that is just "<p>".
    const isBareTag = guess.format === 'text' && /^<[^<>]*>$/.test(source);
    const hasStrayTags = format !== 'moodle_auto_format' || /^<(?:p|div)[\s>]./.test(source);
    return hasStrayTags && !isBareTag ? asHtml(source) : guess;
  }
}
