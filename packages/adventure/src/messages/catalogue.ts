import type { Catalogue, Translate } from '@playleaf/core/messages';
import english from './en.ts';

export type PlayMessages = typeof english;
export type PlayWords = Translate<PlayMessages>;

export const catalogue: Catalogue<PlayMessages> = {
  english,
  translations: { de: () => import('./de.ts'), es: () => import('./es.ts') },
};
