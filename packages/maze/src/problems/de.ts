// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  plaza:
    '„plaza“ muss in einem Labyrinth der Größe {size} zwischen 0 und {most} liegen, nicht „{plaza}“.',
  count:
    '„count“ muss in einem Labyrinth der Größe {size} zwischen 1 und {most} liegen, nicht „{count}“. Erhöhen Sie „size“ für mehr Fragen.',
} satisfies Translation<typeof english>;
