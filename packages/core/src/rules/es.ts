// Machine-translated.
import type { Translation } from '../messages.ts';
import type english from './en.ts';

export default {
  missing: 'falta',
  needed: 'es obligatorio',
  unknown: 'no es un campo conocido',
  invalid: 'no es válido',
  exactly: 'debe ser {value}',
  oneOf: 'debe ser uno de {choices}',
  boolean: 'debe ser true o false',
  whole: 'debe ser un número entero de {min} a {max}',
  text: 'debe ser texto',
  shortText: 'debe ser un texto de {most} caracteres como máximo',
  characters: 'debe tener {most} caracteres como máximo',
  filled: 'no debe estar vacío',
  oneLine: 'debe ser una sola línea de texto',
  address: 'debe ser una dirección que empiece por https://',
  list: 'debe ser una lista',
  entries: 'debe tener {most} entradas como máximo',
  object: 'debe ser un objeto',
  bracedObject: 'debe ser un objeto, entre llaves',
} satisfies Translation<typeof english>;
