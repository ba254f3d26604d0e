import type { Setup, SlotProgress } from '@playleaf/core/game';
import type { Task, TaskType } from '@playleaf/core/task';
import type { CodeSettings } from '../settings.ts';

/** The pure side of one mode. game.ts passes each call on to the mode that the settings name. */
export interface ModeRules {
  /** Registered as `code-<mode>`, which is the `type` that `task` must give. */
  taskType: TaskType;
  /** As `Game.prepare`. Throws a ProblemError. */
  prepare?(settings: CodeSettings): CodeSettings;
  slotCount(setup: Setup<CodeSettings>): number;
  /** One level. `tries` is the number of answers that count: `settings.attempts`. */
  task(setup: Setup<CodeSettings>, slot: number, progress: readonly SlotProgress[]): Task;
}
