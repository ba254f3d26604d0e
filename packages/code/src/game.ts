import type { Game } from '@playleaf/core/game';
import { ProblemError } from '@playleaf/core/problem';
import { say } from './problems/say.ts';
import { readRequires } from './rules/goals.ts';
import type { ModeRules } from './rules/mode.ts';
import { MODE_RULES } from './rules/modes.ts';
import { MAX_SOURCE } from './rules/program.ts';
import { readToolbox } from './rules/toolbox.ts';
import { codeSettings, type CodeSettings } from './settings.ts';

function rulesOf({ mode }: CodeSettings): ModeRules {
  return MODE_RULES[mode]!;
}

function checkPlayground(settings: CodeSettings): void {
  const requires = readRequires(settings.requires);
  const groups: string[] = readToolbox(settings.toolbox);
  const lacking = requires.find((name) => !groups.includes(name) && !groups.includes(`${name}s`));
  if (lacking && settings.editor === 'blocks') {
    const message = say('toolboxLacks', { construct: lacking });
    throw new ProblemError('code/toolbox-lacks', message, { place: 'toolbox' });
  }
  if ((settings.starter?.length ?? 0) > MAX_SOURCE) {
    const message = say('starterTooLong', { most: String(MAX_SOURCE) });
    throw new ProblemError('code/starter-too-long', message, { place: 'starter' });
  }
}

export const codeGame: Game<CodeSettings> = {
  kind: 'code',
  schema: codeSettings,
  usesBank: () => false,
  prepare(settings) {
    checkPlayground(settings);
    return rulesOf(settings).prepare?.(settings) ?? settings;
  },
  slotCount: (setup) => rulesOf(setup.settings).slotCount(setup),
  task: (setup, slot, progress) => rulesOf(setup.settings).task(setup, slot, progress),
  taskTypes: Object.fromEntries(
    Object.entries(MODE_RULES).map(([mode, { taskType }]) => [`code-${mode}`, taskType]),
  ),
  /** Only the referee's own marks make a win. */
  judge(_, { outcome }, progress) {
    if (progress.every(({ solved }) => solved)) return 'won';
    return outcome === 'left' ? 'left' : 'lost';
  },
};
