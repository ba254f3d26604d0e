// Machine-translated.
import common from '@playleaf/core/common-settings.es';
import type { SchemaWords } from '@playleaf/core/settings';
import type { mazeSettings } from '../settings.ts';

export default {
  ...common,
  size: {
    label: 'Tamaño',
    help: 'Casillas de ancho. Sin valor, se ajusta al número de preguntas.',
  },
  shape: {
    label: 'Forma',
    help: 'El contorno del laberinto.',
    choices: { round: 'Redonda', square: 'Cuadrada' },
  },
  algorithm: {
    label: 'Algoritmo',
    help: 'Hunt-and-kill y backtracker crean pasillos largos y sinuosos. Wilson y Prim crean muchos callejones cortos.',
    choices: {
      'hunt-and-kill': 'Hunt-and-kill',
      backtracker: 'Backtracker',
      wilson: 'Wilson',
      prim: 'Prim',
    },
  },
  plaza: {
    label: 'Sala central',
    help: 'El radio de la sala inicial, en casillas. 0 para ninguna.',
  },
  hearts: {
    label: 'Corazones',
    help: 'Respuestas incorrectas hasta perder. Con 0 no se puede perder. Sin valor, 7, 5 o 3 según la dificultad.',
  },
  tutorial: { label: 'Tutorial', help: 'Si una guía acompaña los primeros pasos.' },
} satisfies SchemaWords<typeof mazeSettings>;
