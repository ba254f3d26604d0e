import type { Catalogue, Translate } from '@playleaf/core/messages';
import { english } from './en.ts';

export type CodeMessages = typeof english;
export type MessageKey = keyof CodeMessages;
export type Words = Translate<CodeMessages>;

export const catalogue: Catalogue<CodeMessages> = {
  english,
  translations: { de: () => import('./de.ts'), es: () => import('./es.ts') },
};
