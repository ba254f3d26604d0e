import type { Game } from '@playleaf/core/game';
import { boardFor } from './generate/maze.ts';
import { mazeSettings, type MazeSettings } from './settings.ts';

export const mazeGame: Game<MazeSettings> = {
  kind: 'maze',
  schema: mazeSettings,
  usesBank: () => true,
  prepare(settings, bank) {
    boardFor({ ...settings, count: Math.min(settings.count ?? 20, bank.length) });
    return settings;
  },
};
