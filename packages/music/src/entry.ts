import type { Game } from '@playleaf/core/game';
import type { GameEntry } from '@playleaf/shell/game-entry';
import english from './messages/start/en.ts';
import { musicSettings } from './settings.ts';
import { cover } from './view/cover.ts';

export default {
  kind: 'music',
  schema: musicSettings,
  catalogue: {
    english,
    translations: {
      de: () => import('./messages/start/de.ts'),
      es: () => import('./messages/start/es.ts'),
    },
  },
  loadViewCatalogue: async () => (await import('./messages/catalogue.ts')).catalogue,
  settingTranslations: {
    de: () => import('./messages/settings.de.ts'),
    es: () => import('./messages/settings.es.ts'),
  },
  problemTranslations: {
    de: () => import('./problems/de.ts'),
    es: () => import('./problems/es.ts'),
  },
  cover,
  loadGame: async (): Promise<Game> => (await import('./game.ts')).musicGame,
  loadView: async () => (await import('./view/music-view.ts')).MusicView,
} satisfies GameEntry;
