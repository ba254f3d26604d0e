// Machine-translated.
import type { commonSettings } from './common-settings.ts';
import type { SchemaWords } from './settings.ts';

export default {
  heading: { label: 'Name', help: 'Der Name der Aktivität.' },
  count: {
    label: 'Fragen',
    help: 'Wie viele Fragen gestellt werden. Ohne Angabe alle, höchstens 20.',
  },
  difficulty: {
    label: 'Schwierigkeit des Spiels',
    help: 'Wie schwer das Spiel ist, nicht die Fragen.',
    choices: { easy: 'Leicht', medium: 'Mittel', hard: 'Schwer' },
  },
  theme: {
    label: 'Design',
    help: 'Das Aussehen des Spiels.',
    choices: { dungeon: 'Verlies', space: 'Weltraum', forest: 'Wald' },
  },
  passMark: {
    label: 'Bestehensgrenze',
    help: 'Der Anteil der Punkte, der zum Bestehen reicht, etwa 0,6 oder 60%.',
  },
  adaptive: { label: 'Adaptiv', help: 'Ob sich die nächste Frage nach dem Lernstand richtet.' },
  reveal: {
    label: 'Richtige Antworten zeigen',
    help: 'Wann richtige Antworten und Feedback erscheinen. Ohne Angabe beim Üben sofort, mit Bewertung nach dem letzten Versuch.',
    choices: {
      now: 'Sofort',
      'after-last-attempt': 'Nach dem letzten Versuch',
      'after-close': 'Nach dem Schließen',
    },
  },
  pace: {
    label: 'Spieltempo',
    help: 'Zug um Zug bewegt sich nichts, bis die Spielfigur es tut.',
    choices: { live: 'Echtzeit', turns: 'Zug um Zug' },
  },
  sound: { label: 'Ton', help: 'Musik und Effekte von Anfang an.' },
  lang: { label: 'Sprache', help: 'Etwa en, de oder es. Ohne Angabe die der Seite oder des LMS.' },
  seed: {
    label: 'Startwert',
    help: 'Derselbe Text ergibt dasselbe Level. Ohne Angabe ist jedes Spiel anders.',
  },
  generator: {
    label: 'Generatorversion',
    help: 'Ein Startwert behält sein Level, solange dieser Wert gleich bleibt.',
  },
} satisfies SchemaWords<typeof commonSettings>;
