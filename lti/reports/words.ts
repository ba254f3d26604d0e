import type { RichText } from '@playleaf/core/task';
import { plainText } from '@playleaf/questions/rich/plain-text';

/** Texts as one, with no markup or pictures, for tables. */
export function inPlainWords(texts: RichText[]): string {
  return texts.map(plainText).join('; ').trim();
}
