import { ProblemError } from '@playleaf/core/problem';
import { say } from '../problems/say.ts';
import { TOOLBOX_GROUPS, wordsOf, type ToolboxGroup } from '../settings.ts';

/** The groups that a `toolbox` setting offers. A level's own commands are always among them. */
export function readToolbox(setting: string | undefined): ToolboxGroup[] {
  const named = wordsOf(setting).map((word) => {
    const group = TOOLBOX_GROUPS.find((name) => name === word || name === `${word}s`);
    if (group) return group;
    const message = say('toolbox', { known: TOOLBOX_GROUPS.join(', '), given: word.slice(0, 40) });
    throw new ProblemError('code/unknown-blocks', message, { place: 'toolbox' });
  });
  return TOOLBOX_GROUPS.filter(
    (group) => named.length === 0 || group === 'commands' || named.includes(group),
  );
}
