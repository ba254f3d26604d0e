// Ways to write questions about Python.
import type { JsonObject } from '@playleaf/core/json';

const escaped = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** Text in which `backticks` mark code, with a program below it. */
function rich(text: string, program?: string): JsonObject {
  const words = escaped(text)
    .replace(/`([^`]+)`/g, '<code>$1</code>')
    .replaceAll('\n', '<br>');
  return {
    format: 'html',
    text: program ? `<p>${words}</p><pre><code>${escaped(program)}</code></pre>` : words,
  };
}

/** The first option is right. Learners see them shuffled. */
export function choose(
  difficulty: number,
  prompt: string,
  options: string[],
  why: string,
  program?: string,
): JsonObject {
  return {
    type: 'single',
    difficulty,
    prompt: rich(prompt, program),
    options: options.map((option, index) => ({ text: rich(option), credit: Number(index === 0) })),
    feedback: rich(why),
  };
}

export function prints(
  difficulty: number,
  program: string,
  outputs: string[],
  why: string,
): JsonObject {
  return choose(
    difficulty,
    'What does this print?',
    outputs.map((output) => `\`${output}\``),
    why,
    program,
  );
}

export function printsNumber(
  difficulty: number,
  program: string,
  value: number,
  why: string,
): JsonObject {
  return {
    type: 'numeric',
    difficulty,
    prompt: rich('What number does this print?', program),
    answers: [{ value, credit: 1 }],
    feedback: rich(why),
  };
}

export function claim(
  difficulty: number,
  statement: string,
  answer: boolean,
  why: string,
): JsonObject {
  return { type: 'truefalse', difficulty, prompt: rich(statement), answer, feedback: rich(why) };
}
