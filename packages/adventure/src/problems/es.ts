// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import findings from '../messages/findings.es.ts';
import type english from './en.ts';

export default {
  ...findings,
  notJson: 'La aventura no es JSON válido: {detail}.',
  newer:
    'Esta aventura se creó con un Playleaf más reciente. Pide a tu administración que actualice este.',
  badField: 'En la aventura, «{path}» {fault}.',
  badAdventure: 'La aventura {fault}.',
  alternative:
    'debe ser una lista propia: escribe [["a", "b"]] para pedir ambos, o [["a"], ["b"]] para pedir cualquiera',
  'sameId.places': 'Dos lugares de la aventura tienen el id «{id}». Da a cada uno el suyo.',
  'sameId.events': 'Dos eventos de la aventura tienen el id «{id}». Da a cada uno el suyo.',
  tooLarge:
    '{name} es demasiado grande para ser una aventura. Elige un archivo guardado por este editor.',
  fetchFailed:
    '«adventure» nombra el archivo {address}, pero no se pudo descargar. Comprueba la dirección y que su servidor deje que otros sitios lo lean (CORS).',
  noCode:
    '{place} no tiene código de puerta. Abre la aventura en el editor e imprime sus tarjetas de puerta.',
  noSuchEvent: '«start-at» debe ser el id de un evento de la aventura, no «{given}».',
  codesNeedFile:
    '«arrival» solo puede ser codes con un archivo «adventure», que contiene los códigos.',
  badCode: 'Un código de puerta debe ser un texto de 200 caracteres como máximo.',
  nowhere: 'Una historia necesita un sitio donde ocurrir. Añade un lugar a la aventura.',
  tooLong: 'Esta aventura es demasiado larga para entregarla. Acorta sus textos o quita eventos.',
} satisfies Translation<typeof english>;
