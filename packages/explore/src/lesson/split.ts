import { fromMarkdown } from '@playleaf/questions/rich/markdown';
import { escapeHtml } from '@playleaf/questions/rich/plain-text';
import { takeBase } from './base.ts';

/** A part of the lesson as the teacher's own HTML, which must be sanitised where it is shown. */
export type Piece = string;

/** Enough for any lesson that a class could read. Beyond it the text is shown as typed. */
const MOST_MARKDOWN_MARKS = 20_000;
const HEADINGS = 'h1, h2, h3, h4, h5, h6';

/**
 * A `<pre>` in a page is usually indented with its tag, which Markdown would take for code. Text
 * that begins right after the tag has no indent of its own, so that line has no say.
 */
function dedent(text: string): string {
  const lines = text.replace(/^\ufeff/, '').split(/\r\n?|\n/);
  const indent = lines
    .slice(1)
    .filter((line) => line.trim())
    .reduce((least, line) => Math.min(least, line.search(/\S/)), Infinity);
  return lines.map((line) => line.replace(/^\s+/, (space) => space.slice(indent))).join('\n');
}

function toHtml(lesson: string): string {
  const source = dedent(lesson);
  if (source.trimStart().startsWith('<') && !/^#{1,6} /m.test(source)) return source;
  const { format, text } = fromMarkdown(source, MOST_MARKDOWN_MARKS);
  return format === 'html' ? text : `<pre>${escapeHtml(text)}</pre>`;
}

function hasBody(part: Element): boolean {
  const copy = part.cloneNode(true) as Element;
  for (const heading of copy.querySelectorAll(HEADINGS)) heading.remove();
  return Boolean(copy.textContent.trim() || copy.querySelector('img, audio, video'));
}

function resolveLinks(page: Document, base: string): void {
  for (const name of ['src', 'href']) {
    for (const element of page.body.querySelectorAll(`[${name}]:not([${name}^='#'])`)) {
      const address = element.getAttribute(name)!;
      if (URL.canParse(address, base)) element.setAttribute(name, new URL(address, base).href);
    }
  }
}

/** Splits Markdown or HTML before each heading. A heading with no text of its own joins the next. */
export function splitLesson(lesson: string): Piece[] {
  const { base, text } = takeBase(lesson);
  // A parsed document runs no script and loads nothing.
  const page = new DOMParser().parseFromString(toHtml(text), 'text/html');
  if (base) resolveLinks(page, base);
  for (const hidden of page.querySelectorAll('script, style, noscript')) hidden.remove();
  const pieces: Piece[] = [];
  const range = page.createRange();
  range.selectNodeContents(page.body);
  for (const heading of [...page.body.querySelectorAll(HEADINGS), undefined]) {
    if (heading) range.setEndBefore(heading);
    else range.setEnd(page.body, page.body.childNodes.length);
    const part = page.createElement('div');
    part.append(range.cloneContents());
    if (hasBody(part)) pieces.push(part.innerHTML);
    else if (heading) continue;
    else if (part.textContent.trim()) pieces.push((pieces.pop() ?? '') + part.innerHTML);
    range.collapse(false);
  }
  return pieces;
}

/** Joins neighbours until there are `count` pieces, of as nearly equal numbers as can be. */
export function joinPieces(pieces: readonly Piece[], count: number): Piece[] {
  const edge = (index: number): number => Math.ceil((index * pieces.length) / count);
  return Array.from({ length: count }, (_, index) =>
    pieces.slice(edge(index), edge(index + 1)).join(''),
  );
}
