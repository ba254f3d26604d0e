// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  answer: 'Antworten',
  checking: 'Wird geprüft…',
  true: 'Wahr',
  false: 'Falsch',
  single: 'Wähle eine Antwort.',
  multiple: 'Wähle alle, die zutreffen.',
  truefalse: 'Wahr oder falsch?',
  short: 'Tippe deine Antwort ein.',
  numeric: 'Tippe eine Zahl ein.',
  matching: 'Ordne jeweils das Passende zu.',
  cloze: 'Fülle alle Lücken aus.',
  yourAnswer: 'Deine Antwort',
  yourAnswerIn: 'Deine Antwort, in {unit}',
  choose: 'Auswählen…',
  gap: 'Lücke {number} von {total}',
  blank: 'Lücke',
  picture: 'Bild',
  changeSign: 'Zwischen Plus und Minus wechseln',
  needChoice: 'Wähle zuerst eine Antwort.',
  needText: 'Tippe zuerst eine Antwort ein.',
  needNumber: 'Schreibe die Zahl in Ziffern, etwa 12 oder 3,5.',
  needAll: 'Beantworte zuerst alle Teile.',
  right: 'Richtig!',
  partly: 'Teilweise richtig: {percent} %',
  wrong: 'Leider nicht',
  notCounted: 'Dieser Versuch ändert deine Note nicht.',
  solution: 'Richtige Antwort',
  spokenOptions: 'Zur Auswahl stehen: {options}.',
} satisfies Translation<typeof english>;
