import type { Catalogue, Translate } from '@playleaf/core/messages';
import english from './en.ts';

export type ReportWords = Translate<typeof english>;

export const reportCatalogue: Catalogue<typeof english> = {
  english,
  translations: { de: () => import('./de.ts'), es: () => import('./es.ts') },
};
