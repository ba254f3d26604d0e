import { JSON_VERSION } from '../bank.ts';
import type { Question } from '../model.ts';

/** Playleaf's own format, which keeps everything. */
export function toJson(questions: readonly Question[]): string {
  const shorten = (_: string, value: unknown): unknown => {
    const isPlain =
      typeof value === 'object' && value !== null && 'format' in value && value.format === 'text';
    return isPlain && 'text' in value ? value.text : value;
  };
  return `${JSON.stringify({ version: JSON_VERSION, questions }, shorten, 2)}\n`;
}
