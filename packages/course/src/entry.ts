import type { GameEntry } from '@playleaf/shell/game-entry';
import { loadEntry } from '@playleaf/shell/games';
import { cover } from './cover.ts';
import { startCatalogue } from './messages/start/catalogue.ts';
import { courseSettings } from './settings.ts';

export default {
  kind: 'course',
  schema: courseSettings,
  catalogue: startCatalogue,
  loadViewCatalogue: async () => (await import('./messages/catalogue.ts')).courseCatalogue,
  settingTranslations: {
    de: () => import('./messages/settings.de.ts'),
    es: () => import('./messages/settings.es.ts'),
  },
  problemTranslations: {
    de: () => import('./problems/de.ts'),
    es: () => import('./problems/es.ts'),
  },
  cover,
  loadGame: async () =>
    (await import('./game.ts')).courseGame(async (kind) => (await loadEntry(kind)).loadGame()),
  loadView: async () => (await import('./view/course-view.ts')).CourseView,
} satisfies GameEntry;
