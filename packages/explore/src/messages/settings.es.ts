// Machine-translated.
import common from '@playleaf/core/common-settings.es';
import type { SchemaWords } from '@playleaf/core/settings';
import type { exploreSettings } from '../settings.ts';

export default {
  ...common,
  lesson: {
    label: 'Lección',
    help: 'Markdown o HTML. Se divide por sus títulos, y cada disco guarda una parte.',
  },
  terrain: {
    label: 'Terreno',
    help: 'Campo abierto entre colinas, o un edificio de salas.',
    choices: { caves: 'Cuevas', rooms: 'Salas' },
  },
  disks: {
    label: 'Discos',
    help: 'En cuántas partes se encuentra la lección. Sin valor, una por título, hasta 8.',
  },
  combat: { label: 'Guardias', help: 'Desactivado da una versión tranquila, sin robots.' },
  time: {
    label: 'Momento del día',
    help: 'De noche se encienden las lámparas. Sin valor, decide la semilla.',
    choices: { day: 'Día', night: 'Noche' },
  },
  width: { label: 'Anchura', help: 'Casillas de izquierda a derecha.' },
  height: { label: 'Altura', help: 'Casillas de arriba abajo.' },
  fill: {
    label: 'Roca',
    help: 'El porcentaje de casillas que empiezan siendo roca. Lo mejor es de 45 a 49.',
  },
  octaves: {
    label: 'Octavas de las colinas',
    help: 'Cuántas capas de ruido forman las colinas. Más capas dan más detalle.',
  },
  lacunarity: {
    label: 'Lagunaridad de las colinas',
    help: 'Cuántas veces más fina es cada capa que la anterior.',
  },
  persistence: {
    label: 'Persistencia de las colinas',
    help: 'La fuerza de cada capa frente a la anterior. Un valor mayor da colinas más abruptas.',
  },
  rooms: {
    label: 'Salas',
    help: 'Cuántas salas hay, sin contar las pequeñas que cierran una entrada.',
  },
  kit: {
    label: 'Salas propias',
    help: 'Una lista JSON de salas de 10 por 10 que se añaden al conjunto.',
  },
} satisfies SchemaWords<typeof exploreSettings>;
