// Machine-translated.
import all from '@playleaf/core/common-settings.de';
import type { SchemaWords } from '@playleaf/core/settings';
import type { courseSettings } from '../settings.ts';

const { count, difficulty, adaptive, generator, ...common } = all;

export default {
  ...common,
  course: {
    label: 'Kurs',
    help: 'Die Adresse einer Kursdatei. Ohne Angabe wird jede Kategorie der Fragen zu einem Thema.',
  },
  theme: {
    ...common.theme,
    help: 'Das Aussehen der Karte und der Spiele, die kein eigenes festlegen.',
  },
  leaderboard: {
    label: 'Bestenliste',
    help: 'Ordnet die Klasse nach Erfahrung, unter erzeugten Spitznamen.',
  },
  prerequisites: {
    label: 'Voraussetzungen',
    help: 'Ausgeschaltet ist jedes Spiel von Anfang an offen, zum Wiederholen oder zum Ausprobieren eines Kurses.',
  },
  passMark: {
    ...common.passMark,
    help: 'Der Anteil, mit dem der Kurs und jedes Spiel ohne eigene Grenze bestanden ist, etwa 0,6 oder 60%.',
  },
} satisfies SchemaWords<typeof courseSettings>;
