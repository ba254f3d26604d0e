// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  disksInRooms:
    '«disks» puede ser {most} como máximo en un mapa de {rooms} salas. Redúcelo o aumenta «rooms».',
  disksInCaves:
    '«disks» puede ser {most} como máximo en un mapa de {width} por {height} casillas. Redúcelo o aumenta «width» y «height».',
  badKit: '«kit» debe ser una lista JSON de {most} salas como máximo.',
  inRoom: 'Sala {number} de «kit»: {fault}',
  fields: 'Necesita un «name» y un «plan».',
  name: '«name» debe ser texto.',
  plan: '«plan» debe ser una lista de 10 filas de 10 signos cada una.',
  themes: '«themes» debe ser una lista de entre {themes}.',
  difficulty: '«difficulty» debe ser easy, medium o hard.',
  start: '«start» debe ser true o false.',
  straySign: '«{sign}» no es un signo válido. Usa estos: {signs}',
  floorOnRim:
    'La fila {row}, columna {column} es suelo en el borde. Solo puede serlo una entrada: las dos casillas centrales de un lado.',
  noDoorway: 'Necesita una entrada: suelo en las dos casillas centrales de un lado.',
  fewDoorways: 'Una sala inicial necesita al menos tres entradas.',
  blockedDoorway: 'Saca g y * de las entradas.',
  oneSpot: 'Necesita exactamente un *, donde pueda ir un disco o un cofre.',
  cutOff: 'No se puede llegar a la fila {row}, columna {column} desde el *.',
} satisfies Translation<typeof english>;
