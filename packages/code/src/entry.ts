import type { GameEntry } from '@playleaf/shell/game-entry';
import { cover } from './cover.ts';
import english from './messages/start/en.ts';
import { codeSettings } from './settings.ts';

const entry: GameEntry = {
  kind: 'code',
  schema: codeSettings,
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
  loadGame: async () => (await import('./game.ts')).codeGame,
  loadView: async () => (await import('./view/code-view.ts')).CodeView,
};
export default entry;
