import type { GameEntry } from '@playleaf/shell/game-entry';
import { cover } from './cover.ts';
import { mazeCatalogue } from './messages/catalogue.ts';
import { mazeSettings } from './settings.ts';

export default {
  kind: 'maze',
  schema: mazeSettings,
  catalogue: mazeCatalogue,
  cover,
  loadGame: async () => (await import('./game.ts')).mazeGame,
  loadView: async () => (await import('./view/maze-view.ts')).MazeView,
} satisfies GameEntry;
