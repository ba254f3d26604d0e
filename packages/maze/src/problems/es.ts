// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  plaza: '«plaza» debe estar entre 0 y {most} en un laberinto de tamaño {size}, no «{plaza}».',
  count:
    '«count» debe estar entre 1 y {most} en un laberinto de tamaño {size}, no «{count}». Aumenta «size» para tener más preguntas.',
} satisfies Translation<typeof english>;
