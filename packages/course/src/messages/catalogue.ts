import type { Catalogue, Translate } from '@playleaf/core/messages';
import english from './en.ts';

export type CourseMessages = typeof english;
export type CourseText = Translate<CourseMessages>;

export const courseCatalogue: Catalogue<CourseMessages> = {
  english,
  translations: { de: () => import('./de.ts'), es: () => import('./es.ts') },
};
