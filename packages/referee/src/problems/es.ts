// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  'not-open': 'Esta actividad aún no está abierta.',
  closed: 'Esta actividad está cerrada.',
  'no-attempts': 'No te quedan intentos. Tu docente puede darte otro.',
  locked: 'Supera los juegos anteriores para abrir este.',
  finished: 'Este intento ha terminado. Recarga la página para ver su resultado.',
  noConsult: 'Este juego no responde a esa petición.',
  stale: 'Se empezó un intento más reciente, quizá en otra pestaña. Recarga la página.',
  notDealt: 'Esta pregunta aún no se ha hecho.',
  outOfOrder: 'Falta una respuesta anterior. Recarga la página para continuar.',
  tooManyAnswers: 'Una pregunta admite {most} respuestas como máximo. Pasa a otra.',
  noQuestions: 'Esta actividad no tiene preguntas. Hay que añadirle algunas.',
  noSlot: 'Este intento tiene {count} preguntas, así que no existe la posición {slot}.',
  noChild: 'Este curso no tiene ese juego. Recarga la página.',
  notStarted: 'No se ha empezado ningún intento. Empieza uno primero.',
  unreachable:
    'No se puede acceder al servidor del juego. Comprueba tu conexión y recarga la página.',
} satisfies Translation<typeof english>;
