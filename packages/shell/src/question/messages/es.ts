// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  answer: 'Responder',
  checking: 'Comprobando…',
  true: 'Verdadero',
  false: 'Falso',
  single: 'Elige una.',
  multiple: 'Elige todas las correctas.',
  truefalse: '¿Verdadero o falso?',
  short: 'Escribe tu respuesta.',
  numeric: 'Escribe un número.',
  matching: 'Busca la pareja de cada elemento.',
  cloze: 'Completa todos los huecos.',
  yourAnswer: 'Tu respuesta',
  yourAnswerIn: 'Tu respuesta, en {unit}',
  choose: 'Elige…',
  gap: 'Hueco {number} de {total}',
  blank: 'hueco',
  picture: 'Imagen',
  changeSign: 'Cambiar entre más y menos',
  needChoice: 'Elige primero una respuesta.',
  needText: 'Escribe primero una respuesta.',
  needNumber: 'Escribe el número con cifras, como 12 o 3,5.',
  needAll: 'Responde primero a todas las partes.',
  right: '¡Correcto!',
  partly: 'Correcto en parte: {percent} %',
  wrong: 'No es correcto',
  notCounted: 'Este intento no cambia tu nota.',
  solution: 'Respuesta correcta',
  spokenOptions: 'Las opciones son: {options}.',
} satisfies Translation<typeof english>;
