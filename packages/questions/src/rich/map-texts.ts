import type { RichText } from '@playleaf/core/task';
import type { Question } from '../model.ts';

function mapValue(value: unknown, change: (text: RichText) => RichText | undefined): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map((item) => mapValue(item, change));
  if ('format' in value) return change(value as RichText);
  const copy: Record<string, unknown> = {};
  for (const name in value) {
    const field = mapValue((value as Record<string, unknown>)[name], change);
    const isEmpty =
      (field as RichText | undefined)?.text === '' && name !== 'prompt' && name !== 'text';
    if (field !== undefined && !isEmpty) copy[name] = field;
  }
  return copy;
}

/** A copy with every rich text changed, and without unset fields or empty feedback. */
export function mapTexts(question: Question, change: (text: RichText) => RichText): Question {
  return mapValue(question, change) as Question;
}

export function hasHtml(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return 'format' in value ? value.format === 'html' : Object.values(value).some(hasHtml);
}
