import type { Catalogue, Translate } from '@playleaf/core/messages';
import english from './editor.en.ts';

export type EditorWords = Translate<typeof english>;

export const editorCatalogue: Catalogue<typeof english> = {
  english,
  translations: { de: () => import('./editor.de.ts'), es: () => import('./editor.es.ts') },
};
