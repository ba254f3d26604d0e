import type { Mode } from '../settings.ts';
import type { OpenLevel } from './mode-view.ts';

/** Each mode's view, fetched when a level of it opens. */
export const MODE_VIEWS: Partial<Record<Mode, () => Promise<{ default: OpenLevel }>>> = {
  robot: () => import('./robot/level.ts'),
  puzzle: () => import('../puzzle/view/open-puzzle.ts'),
  exercise: () => import('./exercise/level.ts'),
  sandbox: () => import('./sandbox/level.ts'),
};
