// Machine-translated.
import all from '@playleaf/core/common-settings.de';
import type { SchemaWords } from '@playleaf/core/settings';
import type { adventureSettings } from '../settings.ts';

const { pace, theme, ...common } = all;

export default {
  ...common,
  count: {
    ...common.count,
    help: 'Wie viele Fragen aus der Sammlung kommen. Die Quiz ohne eigene Optionen teilen sie sich, und jedes stellt mindestens eine.',
  },
  difficulty: {
    ...common.difficulty,
    help: 'Die Größe der Geschichte, die ohne Abenteuerdatei entworfen wird.',
  },
  mode: {
    label: 'Aufgabe',
    help: 'Ob die Lernenden ein Abenteuer spielen oder eines erstellen und abgeben.',
    choices: { play: 'Spielen', make: 'Erstellen' },
  },
  adventure: {
    label: 'Abenteuer',
    help: 'Die Adresse einer Abenteuerdatei. Ohne Angabe wird eine Geschichte in einer Beispielschule entworfen. Wer ein eigenes erstellt, erhält ihre Orte, Personen und Gegenstände.',
  },
  arrival: {
    label: 'Ankunft',
    help: 'Ob man am Bildschirm läuft oder zum echten Raum geht und den Code seiner Tür eingibt.',
    choices: { walk: 'Laufen', codes: 'Türcodes' },
  },
  hints: { label: 'Hinweise zeigen', help: 'Ob man erfährt, wer wo wartet.' },
  startAt: {
    label: 'Bei Ereignis beginnen',
    help: 'Die ID eines Ereignisses, bei dem es losgeht, um eine Geschichte auszuprobieren. Fehler halten das Spiel dann nicht auf.',
  },
  minEvents: {
    label: 'Mindestzahl der Ereignisse',
    help: 'Wie viele Ereignisse ein abgegebenes Abenteuer haben muss.',
  },
} satisfies SchemaWords<typeof adventureSettings>;
