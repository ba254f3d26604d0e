// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type en from './en.ts';

export default {
  opening: 'Das Spiel wird geöffnet …',
  needsScript: 'Playleaf braucht JavaScript. Schalte es ein und öffne die Aktivität noch einmal.',
  newWindowTitle: 'Dieses Spiel braucht ein eigenes Fenster',
  newWindowText: 'Dein Browser erlaubt die Anmeldung innerhalb dieser Seite nicht.',
  newWindowButton: 'In neuem Fenster öffnen',
  refusedTitle: 'Das Spiel konnte nicht geöffnet werden',
  refusedText:
    'Öffne es noch einmal aus deinem Kurs. Hilft das nicht, zeige dies deiner Lehrkraft:',
  notSetUpTitle: 'Hier gibt es noch kein Spiel',
  notSetUpText: 'Deine Lehrkraft hat diese Aktivität noch nicht eingerichtet. Versuche es später.',
  notFoundTitle: 'Unter dieser Adresse gibt es nichts',
} satisfies Translation<typeof en>;
