import type { RichText } from '@playleaf/core/task';
import { asHtml, asText } from '../model.ts';

const MARKUP =
  /<\/(?:p|div|span|b|i|u|s|em|strong|su[bp]|code|pre|a|[uo]l|table|h\d|font|math|audio|video|blockquote)>|<br ?\/?>|<img\s[^<>]*src=|&(?:[a-z]{2,8}|#\d{2,6}|#x[\da-f]{2,5});/i;

/**
 * For Moodle's default format, in which tags work and line breaks count. Text that only talks
 * about tags, such as the option `<br>`, stays text.
 */
export function guessRichText(text: string): RichText {
  if (!MARKUP.test(text)) return asText(text);
  const showsSomething =
    /<img\s|<audio|<video/i.test(text) || /[^\s>]/.test(text.replace(/<[^<>]*>/g, ''));
  if (!showsSomething) return asText(text);
  const hasBlocks = /<(?:p|div|pre|table|[uo]l|br)\b/i.test(text);
  return asHtml(hasBlocks ? text : text.replaceAll('\n', '<br>'));
}
