import type { Catalogue, Translate } from '@playleaf/core/messages';
import { english } from './en.ts';

export type PuzzleMessages = typeof english;
export type Words = Translate<PuzzleMessages>;

export const catalogue: Catalogue<PuzzleMessages> = {
  english,
  translations: { de: () => import('./de.ts'), es: () => import('./es.ts') },
};
