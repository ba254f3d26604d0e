// Machine-translated.
import all from '@playleaf/core/common-settings.es';
import type { SchemaWords } from '@playleaf/core/settings';
import type { adventureSettings } from '../settings.ts';

const { pace, theme, ...common } = all;

export default {
  ...common,
  count: {
    ...common.count,
    help: 'Cuántas preguntas vienen del banco. Los cuestionarios sin opciones se las reparten, y cada uno hace al menos una.',
  },
  difficulty: {
    ...common.difficulty,
    help: 'El tamaño de la historia que se redacta cuando no hay archivo de aventura.',
  },
  mode: {
    label: 'Tarea',
    help: 'Si el alumnado juega una aventura, o crea una y la entrega.',
    choices: { play: 'Jugar', make: 'Crear' },
  },
  adventure: {
    label: 'Aventura',
    help: 'La dirección de un archivo de aventura. Sin valor, se redacta una historia en una escuela de ejemplo. Quien crea la suya recibe sus lugares, personas y objetos.',
  },
  arrival: {
    label: 'Llegada',
    help: 'Si se camina en la pantalla, o se va a la sala real y se da el código de su puerta.',
    choices: { walk: 'Caminar', codes: 'Códigos' },
  },
  hints: { label: 'Mostrar pistas', help: 'Si se dice quién espera y dónde.' },
  startAt: {
    label: 'Empezar en el evento',
    help: 'El id de un evento desde el que empezar, para probar una historia. Así los fallos no impiden jugar.',
  },
  minEvents: {
    label: 'Mínimo de eventos',
    help: 'Cuántos eventos debe tener una aventura entregada.',
  },
} satisfies SchemaWords<typeof adventureSettings>;
