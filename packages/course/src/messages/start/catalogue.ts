import type { Catalogue } from '@playleaf/core/messages';
import english from './en.ts';

/** All that loads before the start screen. */
export const startCatalogue: Catalogue<typeof english> = {
  english,
  translations: { de: () => import('./de.ts'), es: () => import('./es.ts') },
};
