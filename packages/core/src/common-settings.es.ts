// Machine-translated.
import type { commonSettings } from './common-settings.ts';
import type { SchemaWords } from './settings.ts';

export default {
  heading: { label: 'Nombre', help: 'El nombre de la actividad.' },
  count: { label: 'Preguntas', help: 'Cuántas preguntas se hacen. Sin valor, todas hasta 20.' },
  difficulty: {
    label: 'Dificultad del juego',
    help: 'Lo difícil que es el juego, no las preguntas.',
    choices: { easy: 'Fácil', medium: 'Media', hard: 'Difícil' },
  },
  theme: {
    label: 'Tema',
    help: 'El aspecto del juego.',
    choices: { dungeon: 'Mazmorra', space: 'Espacio', forest: 'Bosque' },
  },
  passMark: {
    label: 'Nota para aprobar',
    help: 'La parte de los puntos con la que se aprueba, como 0,6 o 60%.',
  },
  adaptive: {
    label: 'Adaptativo',
    help: 'Si la siguiente pregunta se ajusta al nivel de cada estudiante.',
  },
  reveal: {
    label: 'Mostrar las respuestas correctas',
    help: 'Cuándo se ven las respuestas correctas y los comentarios. Sin valor, al momento en la práctica y tras el último intento si hay nota.',
    choices: {
      now: 'Al momento',
      'after-last-attempt': 'Tras el último intento',
      'after-close': 'Tras el cierre',
    },
  },
  pace: {
    label: 'Ritmo',
    help: 'Por turnos, nada se mueve hasta que lo hace quien juega.',
    choices: { live: 'Tiempo real', turns: 'Por turnos' },
  },
  sound: { label: 'Sonido', help: 'Música y efectos desde el principio.' },
  lang: { label: 'Idioma', help: 'Como en, de o es. Sin valor, el de la página o el del LMS.' },
  seed: {
    label: 'Semilla',
    help: 'El mismo texto da el mismo nivel. Sin valor, cada partida es distinta.',
  },
  generator: {
    label: 'Versión del generador',
    help: 'Una semilla conserva su nivel mientras este valor no cambie.',
  },
} satisfies SchemaWords<typeof commonSettings>;
