// Moodle keeps a question's id and tags in comments. Playleaf keeps there what GIFT cannot say.
import type { About, Unit } from '../../model.ts';
import { readTags } from '../labels.ts';

export interface Labels extends Pick<About, 'id' | 'tags' | 'difficulty' | 'notice'> {
  caseSensitive?: true;
  units?: Unit[];
  /** The instructions before this question do not apply to it, or to those after it. */
  endsInstructions: boolean;
}

const LABEL = /\[(id|tag|notice|unit|case|instructions):((?:\\.|[^\\\]]){0,2000})\]/gi;

function readUnit(text: string): Unit[] {
  const [, name = text, multiplier = '1'] = /^(.*)=([^=]*)$/.exec(text) ?? [];
  return Number(multiplier) > 0 && Number.isFinite(+multiplier)
    ? [{ name, multiplier: Number(multiplier) }]
    : [];
}

export function readLabels(comments: readonly string[]): Labels {
  if (comments.length === 0) return { endsInstructions: false };
  const found = comments.flatMap((comment) => [...comment.slice(0, 5000).matchAll(LABEL)]);
  const all = (name: string): string[] =>
    found
      .filter((match) => match[1]!.toLowerCase() === name)
      .map((match) => match[2]!.replace(/\\([\]\\])/g, '$1').trim());
  const stated = comments
    .map((comment) => comment.trim())
    .filter((comment) => /^difficulty ?[:=] ?\S{1,9}$/i.test(comment));
  const units = all('unit').flatMap(readUnit);
  return {
    ...readTags([...all('tag'), ...stated]),
    id: all('id')[0] || undefined,
    notice: all('notice')[0],
    caseSensitive: all('case').includes('sensitive') || undefined,
    units: units.length > 0 ? units : undefined,
    endsInstructions: all('instructions').includes('none'),
  };
}
