import type { Key, Question } from './model.ts';

function offered(key: Key): string[] {
  if ('options' in key) return key.options.map(({ text }) => text.text).sort();
  if (key.type === 'matching') return key.pairs.map(({ prompt }) => prompt.text).sort();
  return key.type === 'cloze' ? key.gaps.flatMap(offered) : [];
}

/**
 * What makes a question the same question: its id, or else all that a learner sees, pictures
 * included. The key is left out, so mending it keeps the question's results together.
 */
export function identityOf(question: Question): string {
  if (question.id !== undefined) return question.id;
  const { type, instructions, prompt } = question;
  return [type, instructions?.text ?? '', prompt.text, ...offered(question)].join('\u001f');
}

/** 64 bits as hex, from two multiplicative hashes. Stored results depend on these exact values. */
export function fingerprint(text: string): string {
  let high = 0x811c9dc5;
  let low = 0x9e3779b9;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    high = Math.imul(high ^ code, 0x01000193);
    low = Math.imul(low ^ code, 0x85ebca6b);
    low ^= low >>> 13;
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}
