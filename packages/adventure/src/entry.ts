import type { Game } from '@playleaf/core/game';
import type { GameEntry } from '@playleaf/shell/game-entry';
import { cover } from './art/cover.ts';
import { catalogue } from './messages/catalogue.ts';
import { adventureSettings } from './settings.ts';

const entry: GameEntry = {
  kind: 'adventure',
  schema: adventureSettings,
  catalogue,
  settingTranslations: {
    de: () => import('./messages/settings.de.ts'),
    es: () => import('./messages/settings.es.ts'),
  },
  problemTranslations: {
    de: () => import('./problems/de.ts'),
    es: () => import('./problems/es.ts'),
  },
  cover,
  loadGame: async () => (await import('./game.ts')).adventureGame as Game,
  loadView: async () => (await import('./view/view.ts')).AdventureView,
};

export default entry;
