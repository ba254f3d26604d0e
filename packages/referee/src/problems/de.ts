// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  'not-open': 'Diese Aktivität ist noch nicht geöffnet.',
  closed: 'Diese Aktivität ist geschlossen.',
  'no-attempts': 'Du hast keine Versuche mehr. Deine Lehrkraft kann dir einen weiteren geben.',
  locked: 'Bestehe die Spiele davor, um dieses zu öffnen.',
  finished: 'Dieser Versuch ist beendet. Lade die Seite neu, um sein Ergebnis zu sehen.',
  noConsult: 'Dieses Spiel beantwortet keine solche Anfrage.',
  stale: 'Ein neuerer Versuch wurde begonnen, vielleicht in einem anderen Tab. Lade die Seite neu.',
  notDealt: 'Diese Frage wurde noch nicht gestellt.',
  outOfOrder: 'Eine frühere Antwort fehlt. Lade die Seite neu, um weiterzumachen.',
  tooManyAnswers: 'Eine Frage nimmt höchstens {most} Antworten an. Mach mit einer anderen weiter.',
  noQuestions: 'Diese Aktivität hat keine Fragen. Es müssen erst welche hinzugefügt werden.',
  noSlot: 'Dieser Versuch hat {count} Fragen, also gibt es keinen Platz {slot}.',
  noChild: 'Dieser Kurs hat kein solches Spiel. Lade die Seite neu.',
  notStarted: 'Es wurde kein Versuch begonnen. Drücke zuerst auf Start.',
  unreachable:
    'Der Spielserver ist nicht erreichbar. Prüfe deine Verbindung und lade dann die Seite neu.',
} satisfies Translation<typeof english>;
