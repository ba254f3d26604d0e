import { puzzleRules } from '../puzzle/rules/task.ts';
import type { Mode } from '../settings.ts';
import { exerciseRules } from './exercise.ts';
import type { ModeRules } from './mode.ts';
import { robotRules } from './robot.ts';
import { sandboxRules } from './sandbox.ts';

export const MODE_RULES: Partial<Record<Mode, ModeRules>> = {
  robot: robotRules,
  puzzle: puzzleRules,
  exercise: exerciseRules,
  sandbox: sandboxRules,
};
