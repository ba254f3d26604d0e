// Machine-translated.
import all from '@playleaf/core/common-settings.de';
import type { SchemaWords } from '@playleaf/core/settings';
import { CONCEPTS } from '../puzzle/settings.ts';
import { TOOLBOX_GROUPS, type codeSettings } from '../settings.ts';

const { pace, reveal, ...common } = all;

export default {
  ...common,
  mode: {
    label: 'Modus',
    help: 'Einen Roboter steuern, den Weg durch ein Rätsel öffnen, eine eigene Aufgabe lösen oder einfach Python schreiben.',
    choices: {
      robot: 'Roboter',
      puzzle: 'Rätsel',
      exercise: 'Aufgabe',
      sandbox: 'Freies Programmieren',
    },
  },
  count: {
    label: 'Level',
    help: 'Wie viele Level gespielt werden. Ohne Angabe drei Roboterfelder oder ein Rätsel.',
  },
  difficulty: {
    ...common.difficulty,
    label: 'Schwierigkeit',
    help: 'Wie schwer das erste Level ist.',
  },
  adaptive: {
    ...common.adaptive,
    help: 'Ob sich die Zahl der Kisten und die Entfernung nach den Ergebnissen richten.',
  },
  editor: {
    label: 'Editor',
    help: 'Blöcke, Python-Text oder beides mit einem Umschalter.',
    choices: { blocks: 'Blöcke', text: 'Text', both: 'Beides' },
  },
  task: {
    label: 'Aufgabenstellung',
    help: 'Was die Lernenden tun sollen. Code steht zwischen `Backticks`.',
  },
  starter: { label: 'Startcode', help: 'Das Python, das zu Beginn im Editor steht.' },
  tests: {
    label: 'Testfälle',
    help: 'Jeder Fall nennt, was ausgegeben werden muss: für eine Eingabe oder für einen Aufruf wie square(4). Bei einem versteckten Fall sehen Lernende nur, ob er bestanden ist.',
    fields: { input: 'Eingabe', call: 'Aufruf', output: 'Erwartete Ausgabe', hidden: 'Versteckt' },
  },
  concepts: {
    label: 'Konzepte',
    help: `Was ein Rätsel ohne vorgegebene Lösung übt, durch Leerzeichen getrennt: ${CONCEPTS.join(', ')}.`,
  },
  solution: {
    label: 'Lösung',
    help: 'Python wie block1.move_up(). Das Rätsel wird so gebaut, dass dieser Code es löst.',
  },
  locked: {
    label: 'Code sperren',
    help: 'Die Lernenden lesen die Lösung und stellen die Hebel so, dass sie den Weg öffnet.',
  },
  complexity: {
    label: 'Komplexität',
    help: 'Ob einfache Mechanismen wie eine Brücke bevorzugt werden oder Ketten wie ein Feuer, das eine Tür öffnet.',
    choices: { simple: 'Einfach', uniform: 'Gemischt', complex: 'Komplex' },
  },
  penalty: {
    label: 'Abzug für Wiederholungen',
    help: 'Um wie viel seltener ein Mechanismus wird, den das Rätsel schon hat. Bei 1 wiederholt sich keiner, solange es einen anderen gibt.',
  },
  attempts: {
    label: 'Gewertete Läufe',
    help: 'Wie viele Läufe eines Levels oder Abgaben einer Aufgabe in die Bewertung eingehen. Das beste Ergebnis zählt.',
  },
  requires: {
    label: 'Verlangte Konstrukte',
    help: 'Was das Programm verwenden muss, durch Leerzeichen getrennt: for, while, if, variables, functions, lists.',
  },
  maxLines: {
    label: 'Längengrenze',
    help: 'Wie viele Codezeilen ein Programm höchstens haben darf. Ohne Angabe setzt ein Roboterfeld mit verlangten Konstrukten seine eigene Grenze.',
  },
  toolbox: {
    label: 'Werkzeugkasten',
    help: `Die angebotenen Blöcke, durch Leerzeichen getrennt: ${TOOLBOX_GROUPS.join(', ')}. Ohne Angabe alle.`,
  },
  timeLimit: {
    label: 'Zeitlimit',
    help: 'Nach wie vielen Sekunden Rechenzeit ein Programm gestoppt wird. Warten und Animation zählen nicht.',
  },
} satisfies SchemaWords<typeof codeSettings>;
