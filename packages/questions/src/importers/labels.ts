// Categories, tags and difficulties, as teachers and Moodle write them.
import type { About } from '../model.ts';

const DIFFICULTY_WORDS: readonly RegExp[] = [
  /^(?:very easy|easiest|sehr leicht|muy fácil)$/,
  /^(?:easy|low|basic|beginner|leicht|einfach|fácil|facil|facile)$/,
  /^(?:medium|moderate|normal|average|intermediate|mittel|medi[ao]|moyen)$/,
  /^(?:hard|difficult|high|advanced|schwer|schwierig|difícil|dificil|difficile)$/,
  /^(?:very hard|very difficult|hardest|expert|sehr schwer|muy difícil)$/,
];

/** From `3`, `3.0`, `easy` or `schwer`. */
export function readDifficulty(given: string): number | undefined {
  const text = given.trim().toLowerCase();
  if (/^[1-5](?:[.,]0+)?$/.test(text)) return parseInt(text);
  return DIFFICULTY_WORDS.findIndex((words) => words.test(text)) + 1 || undefined;
}

/** A tag such as `difficulty-4` or `hard` becomes the difficulty. */
export function readTags(given: readonly string[]): Pick<About, 'tags' | 'difficulty'> {
  let difficulty: number | undefined;
  const tags = given.filter((tag) => {
    const stated =
      /^difficulty\W{0,3}(.+)$/i.exec(tag)?.[1] ?? /^(?:easy|medium|hard)$/i.exec(tag)?.[0];
    const level = stated === undefined ? undefined : readDifficulty(stated);
    difficulty ??= level;
    return level === undefined && tag !== '';
  });
  return { difficulty, tags: tags.length > 0 ? tags : undefined };
}

/** Leaves out the context and the `top` with which Moodle starts a path. It writes a slash as `//`. */
export function readCategory(path: string): string | undefined {
  const parts = path
    .slice(0, 1000)
    .replaceAll('//', '∕')
    .split('/')
    .map((part) => part.trim())
    .filter((part) => part !== '' && !/^\$\w+\$$/.test(part));
  if (parts[0] === 'top') parts.shift();
  return parts.join('/') || undefined;
}
