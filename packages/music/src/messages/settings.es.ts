// Machine-translated.
import all from '@playleaf/core/common-settings.es';
import type { SchemaWords } from '@playleaf/core/settings';
import { INSTRUMENTS } from '../generate/instruments.ts';
import type { musicSettings } from '../settings.ts';

const { adaptive, pace, ...common } = all;

export default {
  ...common,
  mode: {
    label: 'Modo',
    help: 'Explorar el generador, escribir una melodía que cumpla objetivos o reconstruir frases de oído.',
    choices: { listen: 'Escuchar', compose: 'Componer', echo: 'Eco' },
  },
  goals: {
    label: 'Objetivos',
    help: 'Separados por comas: in-scale, start-on-tonic, end-on-tonic, pitches N, notes N, rests N, motif N, max-leap N, own N. O bien none.',
  },
  regenerate: {
    label: 'El generador escribe la melodía',
    help: 'Si el generador puede completar la melodía. Desactivado, solo escribe el acompañamiento.',
  },
  piece: {
    label: 'Pieza',
    help: 'La pieza de partida, tal como la da el botón Compartir. Trae su tonalidad, su escala y su tamaño.',
  },
  count: { label: 'Frases', help: 'Cuántas frases se tocan.' },
  difficulty: {
    ...common.difficulty,
    label: 'Dificultad',
    help: 'Lo difíciles que son la primera frase y la última.',
  },
  mood: {
    label: 'Ambiente',
    help: 'Elige los instrumentos y, si no tienen valor, la escala, el tempo y la densidad.',
    choices: { menu: 'Menú', explore: 'Exploración', combat: 'Combate', focus: 'Concentración' },
  },
  key: {
    label: 'Tonalidad',
    help: 'La tónica.',
    choices: {
      C: 'Do',
      'C#': 'Do♯',
      Db: 'Re♭',
      D: 'Re',
      Eb: 'Mi♭',
      E: 'Mi',
      F: 'Fa',
      'F#': 'Fa♯',
      Gb: 'Sol♭',
      G: 'Sol',
      'G#': 'Sol♯',
      Ab: 'La♭',
      A: 'La',
      Bb: 'Si♭',
      B: 'Si',
    },
  },
  scale: {
    label: 'Escala',
    help: 'Las notas de las siete filas. Sin valor, la del ambiente.',
    choices: {
      major: 'Mayor',
      minor: 'Menor',
      dorian: 'Dórica',
      mixolydian: 'Mixolidia',
      lydian: 'Lidia',
      pentatonic: 'Pentatónica',
      'minor-pentatonic': 'Pentatónica menor',
    },
  },
  tempo: { label: 'Tempo', help: 'Columnas por minuto. Sin valor, 120, o 220 en combate.' },
  steps: {
    label: 'Columnas',
    help: 'La longitud de una matriz. Los múltiplos de 4 dan cuatro pulsos por compás; 9, 15 y 18 dan tres.',
  },
  density: {
    label: 'Densidad',
    help: 'El porcentaje de cada matriz que se llena. 14 es cerca de una nota por columna. Sin valor, la del ambiente.',
  },
  style: {
    label: 'Estilo',
    help: 'Con acordes, motivo y cadencia, o casillas al azar para comparar.',
    choices: { musical: 'Musical', random: 'Aleatorio' },
  },
  instruments: {
    label: 'Instrumentos',
    help: `Sustituye a los del ambiente, separados por espacios: ${INSTRUMENTS.join(', ')}. El primero lleva la melodía al principio.`,
  },
  seed: {
    ...common.seed,
    help: 'El mismo texto da la misma música. Sin valor, cada partida es distinta.',
  },
  sound: { ...common.sound, help: 'Si el sonido está activado al empezar.' },
} satisfies SchemaWords<typeof musicSettings>;
