// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  badField: '«{place}» {fault}.',
  badRequest: 'La petición {fault}.',
  tooLarge: 'Es más de lo que el servidor admite en una petición. Envía menos cada vez.',
  fault: 'El servidor tuvo un fallo, que consta en su registro. Inténtalo de nuevo en un momento.',
  tooMany: 'Llegaron demasiadas peticiones desde tu dirección. Espera un minuto.',
  otherOrigin:
    'Este formulario debe enviarse desde {url}. Si la dirección de Playleaf es otra, corrige PLAYLEAF_URL.',
  unreachable: 'No se pudo acceder al servidor. Inténtalo de nuevo en un momento.',
  expired:
    'Esta página lleva demasiado tiempo abierta. Vuelve a abrir la actividad desde tu curso.',
  noActivity: 'Este enlace aún no tiene juego. Avisa a tu docente.',
  notTeacher: 'Solo puede hacerlo un docente de este curso.',
  notPublic: 'Esta actividad no es pública. Su docente puede compartirla para practicar.',
  gameMissing:
    'Este servidor no tiene el juego «{kind}». Pide a tu administración que actualice Playleaf.',
  unknownGame: 'No existe el juego «{kind}». Este servidor tiene: {kinds}.',
  badGame: '«game» debe ser uno de {kinds}.',
  newer: 'es de un Playleaf más reciente. Pide a tu administración que actualice este',
  dates: 'La actividad debe abrirse antes de cerrarse.',
  needsQuestions: 'Este juego necesita preguntas. Pega algunas o elige un archivo de preguntas.',
  changed:
    'Alguien guardó esta actividad después de que la abrieras. Vuelve a abrirla y haz entonces tu cambio.',
  activityNotFound: 'Este curso no tiene esa actividad.',
  activityElsewhere: 'Esta actividad pertenece a otro de tus cursos. Cópiala primero en este.',
  bankNotFound: 'Este curso no tiene ese banco de preguntas.',
  bankElsewhere: 'Este banco pertenece a otro de tus cursos. Cópialo primero en este.',
  bankEmpty: 'Un banco necesita al menos una pregunta.',
  openForPractice:
    '«{title}» tiene las mismas respuestas y está abierta para practicar, así que el alumnado puede consultarlas allí.',
  gradedTwin:
    '«{title}» tiene nota y las mismas respuestas. El alumnado podría consultarlas al practicar.',
  notPicking: 'Para añadir un juego, elige Playleaf mientras editas tu curso.',
  linkTaken: 'Solo se puede dar un juego a un enlace que aún no lo tiene. Edita su actividad.',
  noRoster:
    'El LMS no comparte su lista de clase. La administración puede permitir el servicio de nombres y roles.',
  noLearner: 'Esta actividad no tiene a ese estudiante.',
  noQuestion: 'Los bancos de esta actividad no tienen esa pregunta.',
  noGrade: 'Este estudiante aún no tiene nota que enviar.',
  reworded:
    'Una corrección solo puede cambiar qué respuestas son correctas, y los comentarios. Para redactar de nuevo una pregunta, edita la actividad.',
  unknownActivity: 'No existe esa actividad.',
  notCorrection:
    'La actividad no tiene esa pregunta con estas opciones. Una corrección solo puede cambiar qué respuestas son correctas, y los comentarios.',
  owedGrade: '{percent} % para el usuario {user} en «{title}»',
  owedStatement: 'Declaración {id}',
  noPlatform: 'No existe esa plataforma.',
  notSure: 'Marca la casilla para quitar la plataforma.',
  wrongSecret: 'Ese no es el secreto de administración.',
  platformExists:
    'Ya hay registrada una plataforma con el emisor «{issuer}» y el id de cliente «{clientId}». La administración puede cambiarla en /admin.',
} satisfies Translation<typeof english>;
