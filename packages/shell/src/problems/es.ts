// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  badLaunch: '«launch» debe ser la dirección http o https de una actividad de tu LMS.',
  otherGame: '«activity» nombra un juego de tipo {game}. Usa <play-{game}> para él.',
  unknownGame: 'No existe el juego «{kind}». Esta página tiene: {kinds}.',
  fetchRefused: '«{place}» nombra el archivo {address}, pero el servidor respondió {status}.',
  fetchFailed:
    '«{place}» nombra el archivo {address}, pero no se pudo acceder a él, o su servidor no deja que otros sitios lo lean (CORS).',
  noQuestions: '«questions» no contiene ninguna pregunta jugable.',
  both: '{first} {second}',
  looseQuestions: 'Las preguntas dentro de la etiqueta necesitan <pre> delante y </pre> detrás.',
  notEmbedCode: 'Esto no es código de inserción de Playleaf. Pégalo entero, desde el primer «<».',
  embedsLaunch: 'Este código muestra una actividad de tu LMS. Abre esa actividad para editarla.',
  embedTooLong:
    'Este juego es demasiado grande para una página del LMS: su código tiene {length} caracteres y el límite es {limit}. Usa menos preguntas o imágenes, o añádelo como actividad desde tu LMS.',
} satisfies Translation<typeof english>;
