import type { Catalogue, Translate } from '@playleaf/core/messages';
import english from './en.ts';

export type ExploreMessages = typeof english;
export type ExploreText = Translate<ExploreMessages>;

export const catalogue: Catalogue<ExploreMessages> = {
  english,
  translations: { de: () => import('./de.ts'), es: () => import('./es.ts') },
};
