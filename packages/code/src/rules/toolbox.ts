import { ProblemError } from '@playleaf/core/problem';
import { TOOLBOX_GROUPS, wordsOf, type ToolboxGroup } from '../settings.ts';

/** The groups that a `toolbox` setting offers. A level's own commands are always among them. */
export function readToolbox(setting: string | undefined): ToolboxGroup[] {
  const named = wordsOf(setting).map((word) => {
    const group = TOOLBOX_GROUPS.find((name) => name === word || name === `${word}s`);
    if (group) return group;
    const message = `"toolbox" must be some of ${TOOLBOX_GROUPS.join(', ')}, not "${word.slice(0, 40)}".`;
    throw new ProblemError('code/unknown-blocks', message, { place: 'toolbox' });
  });
  return TOOLBOX_GROUPS.filter(
    (group) => named.length === 0 || group === 'commands' || named.includes(group),
  );
}
