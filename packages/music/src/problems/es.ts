// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  instruments: '«instruments» debe nombrar algunos de {known}, no «{given}».',
  unknownGoal: '«goals» debe nombrar algunos de {known}, no «{given}».',
  noNumber: 'En «goals», {name} no lleva número.',
  goalNumber: 'En «goals», {name} lleva aquí un número de {min} a {max}.',
  goalsTooLong: '«goals» necesita {columns} columnas. Aumenta «steps» o pide menos.',
  badPiece: 'No se puede leer «{path}» ({detail}).',
} satisfies Translation<typeof english>;
