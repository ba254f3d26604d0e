// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './findings.en.ts';

export default {
  'no-title': 'La aventura no tiene título. Escribe uno.',
  'no-places': 'No hay lugares. Añade uno.',
  'no-events': 'No hay eventos. Añade uno o deja que el asistente esboce una historia.',
  'no-place-name': 'El lugar {number} no tiene nombre. Escribe uno.',
  'no-cast-name': 'Una persona o un objeto no tiene nombre. Escribe uno o elimínalo.',
  'unknown-connection': '{place} conecta con «{other}», que no es un lugar. Quita esa conexión.',
  'repeated-code': '{place} tiene el mismo código que {other}. Cambia uno de los dos.',
  'no-place': 'El evento {number} no está en ningún lugar. Elige uno.',
  'cut-off': 'No se puede ir de {start} a {place}. Conéctalo con un lugar al que se pueda llegar.',
  'no-person': 'El evento {number} no tiene persona. Escribe quién habla.',
  'no-text': 'El evento {number} no tiene texto. Escribe lo que dice la persona.',
  'no-option-text':
    'La opción {option} del evento {number} está vacía. Escribe su texto o quítala.',
  'few-options': 'El evento {number} necesita al menos dos opciones. Añade una.',
  'no-right-answer':
    'La pregunta del evento {number} no tiene respuesta correcta. Marca una opción como correcta.',
  'empty-alternative':
    'Una vía para abrir el evento {number} no necesita nada, así que siempre está abierto. Añádele un requisito o quítala.',
  'never-needed':
    'El evento {number} da «{thing}», pero ningún evento lo necesita. Haz que uno posterior lo necesite o quítalo.',
  'never-given':
    'El evento {number} necesita «{thing}», pero ningún evento lo da. Haz que uno anterior lo dé o quita el requisito.',
  'never-obtainable':
    'El evento {number} necesita «{thing}», pero nadie puede conseguirlo a tiempo. Arregla el evento que lo da o haz que lo dé uno anterior.',
  'never-happens':
    'El evento {number} nunca puede ocurrir, porque ninguna partida reúne todo lo que necesita. Quita un requisito o añade otra vía.',
  'no-win-ending': 'Ningún evento gana el juego. Pon «Victoria» como final del último evento.',
  'no-way-to-win':
    'No se puede ganar, porque ninguna partida llega al evento {number}. Cambia lo que necesita.',
  stuck:
    'Tras el evento {number} no se puede seguir: no hay nada abierto y la historia no ha terminado. Dale un final o haz que dé algo que abra otro evento.',
  stuckAfter: 'Ocurre al elegir {choices}.',
  'too-many-branches':
    'Hay demasiadas combinaciones de decisiones para probarlas todas. Convierte algunas en diálogos o divide la aventura.',
} satisfies Translation<typeof english>;
