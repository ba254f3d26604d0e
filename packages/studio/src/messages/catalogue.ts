import type { Catalogue, Translate } from '@playleaf/core/messages';
import english from './en.ts';

export type Words = Translate<typeof english>;

export const studioCatalogue: Catalogue<typeof english> = {
  english,
  translations: { de: () => import('./de.ts'), es: () => import('./es.ts') },
};
