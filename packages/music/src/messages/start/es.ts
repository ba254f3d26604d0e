// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  title: 'Taller de música',
  blurb:
    'Una banda que nunca toca lo mismo dos veces. Escucha, escribe tu propia melodía o entrena el oído.',
  help: [
    'El tiempo va de izquierda a derecha y las filas más altas son notas más agudas.',
    'Toca una casilla, o muévete con las flechas y pulsa Espacio. Cada casilla suena al llegar a ella, y más fuerte si tiene nota.',
    'En la cuadrícula, P reproduce y para.',
    'Al componer: L fija o suelta una nota, y Control+Z deshace.',
    'Eco: P toca la frase y M toca la tuya.',
  ].join('\n'),
} satisfies Translation<typeof english>;
