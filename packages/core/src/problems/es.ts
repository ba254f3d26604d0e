// Machine-translated.
import type { Translation } from '../messages.ts';
import type english from './en.ts';

export default {
  badValue: '«{place}» debe ser {allowed}, no «{given}».',
  mustBe: 'El valor debe ser {allowed}.',
  integer: 'un número entero de {min} a {max}',
  number: 'un número de {min} a {max}',
  choice: 'uno de {choices}',
  toggle: 'on u off',
  shortText: 'un texto de {most} caracteres como máximo',
  text: 'texto',
  json: 'JSON válido',
  configDamaged: '«config» está dañado o incompleto. Vuelve a copiar todo el código de inserción.',
  configNewer:
    '«config» se creó con un Playleaf más reciente. Pide a tu administración que actualice este.',
} satisfies Translation<typeof english>;
