import type { Mode } from '../settings.ts';
import type { ModeRules } from './mode.ts';

export const MODE_RULES: Partial<Record<Mode, ModeRules>> = {};
