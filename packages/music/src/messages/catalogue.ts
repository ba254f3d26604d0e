import type { Catalogue } from '@playleaf/core/messages';
import english from './en.ts';
import type start from './start/en.ts';

export type MusicMessages = typeof start & typeof english;

export const catalogue: Catalogue<typeof english> = {
  english,
  translations: { de: () => import('./de.ts'), es: () => import('./es.ts') },
};
