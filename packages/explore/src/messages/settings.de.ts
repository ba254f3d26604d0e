// Machine-translated.
import common from '@playleaf/core/common-settings.de';
import type { SchemaWords } from '@playleaf/core/settings';
import type { exploreSettings } from '../settings.ts';

export default {
  ...common,
  lesson: {
    label: 'Lektion',
    help: 'Markdown oder HTML. Sie wird an ihren Überschriften geteilt, und jede Diskette enthält ein Stück.',
  },
  terrain: {
    label: 'Gelände',
    help: 'Offenes Land zwischen Hügeln oder ein Gebäude aus Räumen.',
    choices: { caves: 'Höhlen', rooms: 'Räume' },
  },
  disks: {
    label: 'Disketten',
    help: 'In wie vielen Stücken die Lektion gefunden wird. Ohne Angabe eines je Überschrift, höchstens 8.',
  },
  combat: { label: 'Wachen', help: 'Ausgeschaltet gibt es eine ruhige Fassung ohne Roboter.' },
  time: {
    label: 'Tageszeit',
    help: 'Nachts brennen Lampen. Ohne Angabe entscheidet der Startwert.',
    choices: { day: 'Tag', night: 'Nacht' },
  },
  width: { label: 'Breite', help: 'Felder von links nach rechts.' },
  height: { label: 'Höhe', help: 'Felder von oben nach unten.' },
  fill: {
    label: 'Fels',
    help: 'Wie viel Prozent der Felder anfangs Fels sind. Am besten sind 45 bis 49.',
  },
  octaves: {
    label: 'Oktaven der Hügel',
    help: 'Wie viele Rauschschichten die Hügel formen. Mehr ergibt feinere Einzelheiten.',
  },
  lacunarity: {
    label: 'Lakunarität der Hügel',
    help: 'Um welchen Faktor jede Schicht feiner ist als die vorige.',
  },
  persistence: {
    label: 'Persistenz der Hügel',
    help: 'Wie stark jede Schicht neben der vorigen ist. Mehr ergibt rauere Hügel.',
  },
  rooms: {
    label: 'Räume',
    help: 'Wie viele Räume es gibt, ohne die kleinen, die einen Durchgang abschließen.',
  },
  kit: {
    label: 'Eigene Räume',
    help: 'Eine JSON-Liste von Räumen aus 10 mal 10 Feldern, die den Bausatz ergänzen.',
  },
} satisfies SchemaWords<typeof exploreSettings>;
