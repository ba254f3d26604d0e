import type { RichText } from '@playleaf/core/task';

const ENTITIES: Readonly<Record<string, string>> = {
  '&amp;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&nbsp;': ' ',
};
const BREAKING =
  /^<\/?(?:p|div|br|hr|li|[uod]l|d[dt]|t[rdh]|table|caption|h\d|pre|blockquote|figcaption)\b/i;

function tagInWords(tag: string): string {
  if (/^<img\b/i.test(tag)) return ` ${/\balt="([^"]*)"/.exec(tag)?.[1] ?? ''} `;
  // Without this, ten squared would read as 102.
  if (tag === '<sup>') return '^';
  return BREAKING.test(tag) ? ' ' : '';
}

/**
 * The words of rich text on one line, for reports and speech. An image gives its description.
 * HTML must have come through the reader, which leaves only the entities listed above.
 */
export function plainText({ format, text }: RichText): string {
  const words =
    format === 'text'
      ? text
      : text.replace(/<[^<>]*>/g, tagInWords).replace(/&\w+;/g, (name) => ENTITIES[name] ?? name);
  return words.replace(/\s+/g, ' ').trim();
}

export function escapeHtml(text: string): string {
  return text
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;');
}

export function toHtml({ format, text }: RichText): string {
  return format === 'html' ? text : escapeHtml(text).replaceAll('\n', '<br />');
}

/** The parts in a row. The result is HTML only if one of them is. */
export function joinRichText(parts: readonly RichText[], between: string): RichText {
  if (parts.every((part) => part.format === 'text')) {
    return { format: 'text', text: parts.map((part) => part.text).join(between) };
  }
  return {
    format: 'html',
    text: parts.map(toHtml).join(toHtml({ format: 'text', text: between })),
  };
}

/** Whether there is nothing to see. */
export function isBlank(text: RichText): boolean {
  if (text.format === 'text') return text.text.trim() === '';
  return plainText(text) === '' && !/<(?:img|audio|video|math)\b/.test(text.text);
}
