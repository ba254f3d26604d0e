import type { GameEntry } from '@playleaf/shell/game-entry';
import { cover } from './cover.ts';
import { mazeCatalogue } from './messages/catalogue.ts';
import { mazeSettings } from './settings.ts';

export default {
  kind: 'maze',
  schema: mazeSettings,
  catalogue: mazeCatalogue,
  settingTranslations: {
    de: () => import('./messages/settings.de.ts'),
    es: () => import('./messages/settings.es.ts'),
  },
  problemTranslations: {
    de: () => import('./problems/de.ts'),
    es: () => import('./problems/es.ts'),
  },
  cover,
  loadGame: async () => (await import('./game.ts')).mazeGame,
  loadView: async () => (await import('./view/maze-view.ts')).MazeView,
} satisfies GameEntry;
