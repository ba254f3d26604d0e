import { readTypedNumber } from '@playleaf/questions/marking/typed-number';
import type { SentResponse, ShownQuestion } from '@playleaf/questions/shown';
import { fieldName } from './fields.ts';

/** What the learner must do before the answer can be sent, and in which field. */
export type Lack = { lack: 'needChoice' | 'needText' | 'needNumber' | 'needAll'; field: string };

function partTypes(shown: ShownQuestion): ShownQuestion['type'][] {
  if (shown.type === 'cloze') return shown.gaps.map(({ type }) => type);
  return shown.type === 'matching' ? shown.prompts.map(() => 'single') : [shown.type];
}

/** An answer that is left empty or is no number is held back, so that a slip costs nothing. */
export function readForm(shown: ShownQuestion, data: FormData): { response: SentResponse } | Lack {
  const hasParts = shown.type === 'cloze' || shown.type === 'matching';
  const parts: (string | string[])[] = [];
  for (const [part, type] of partTypes(shown).entries()) {
    const field = fieldName(part);
    const values = data.getAll(field).map((value) => String(value).trim());
    const [value = ''] = values;
    const isTyped = type === 'short' || type === 'numeric';
    if (value === '')
      return { lack: hasParts ? 'needAll' : isTyped ? 'needText' : 'needChoice', field };
    if (type === 'numeric' && !readTypedNumber(value)) return { lack: 'needNumber', field };
    parts.push(type === 'multiple' ? values : value);
  }
  if (shown.type === 'truefalse') return { response: parts[0] === 'true' };
  return { response: hasParts ? parts : parts[0]! };
}
