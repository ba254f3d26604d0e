import type { GameEntry } from '@playleaf/shell/game-entry';
import { cover } from './art/cover.ts';
import { catalogue } from './messages/catalogue.ts';
import { exploreSettings } from './settings.ts';

const entry: GameEntry = {
  kind: 'explore',
  schema: exploreSettings,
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
  loadGame: async () => (await import('./game.ts')).exploreGame,
  loadView: async () => (await import('./view/explore-view.ts')).ExploreView,
};

export default entry;
