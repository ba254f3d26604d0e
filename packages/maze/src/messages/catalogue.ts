import type { Catalogue, Translate } from '@playleaf/core/messages';
import english from './en.ts';

export type MazeMessages = typeof english;
export type MazeText = Translate<MazeMessages>;

export const mazeCatalogue: Catalogue<MazeMessages> = {
  english,
  translations: { de: () => import('./de.ts'), es: () => import('./es.ts') },
};
