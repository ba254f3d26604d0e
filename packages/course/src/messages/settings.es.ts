// Machine-translated.
import all from '@playleaf/core/common-settings.es';
import type { SchemaWords } from '@playleaf/core/settings';
import type { courseSettings } from '../settings.ts';

const { count, difficulty, adaptive, generator, ...common } = all;

export default {
  ...common,
  course: {
    label: 'Curso',
    help: 'La dirección de un archivo de curso. Sin valor, cada categoría de las preguntas se convierte en una habilidad.',
  },
  theme: { ...common.theme, help: 'El aspecto del mapa, y de los juegos que no fijan el suyo.' },
  leaderboard: {
    label: 'Clasificación',
    help: 'Ordena la clase por experiencia, con apodos generados.',
  },
  prerequisites: {
    label: 'Requisitos previos',
    help: 'Desactivado abre todos los juegos desde el principio, para repasar o para probar un curso.',
  },
  passMark: {
    ...common.passMark,
    help: 'La parte con la que se aprueba el curso, y cada juego que no fija la suya, como 0,6 o 60%.',
  },
} satisfies SchemaWords<typeof courseSettings>;
