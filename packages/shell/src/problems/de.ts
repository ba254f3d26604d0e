// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  badLaunch: '„launch“ muss die http- oder https-Adresse einer Aktivität in Ihrem LMS sein.',
  otherGame: '„activity“ nennt ein Spiel der Art {game}. Verwenden Sie dafür <play-{game}>.',
  unknownGame: 'Es gibt kein Spiel „{kind}“. Diese Seite hat: {kinds}.',
  fetchRefused: '„{place}“ nennt die Datei {address}, aber der Server antwortete mit {status}.',
  fetchFailed:
    '„{place}“ nennt die Datei {address}, aber sie war nicht erreichbar, oder ihr Server lässt andere Websites sie nicht lesen (CORS).',
  noQuestions: '„questions“ enthält keine spielbare Frage.',
  both: '{first} {second}',
  looseQuestions: 'Die Fragen im Tag brauchen <pre> davor und </pre> danach.',
  notEmbedCode:
    'Dies ist kein Einbettungscode von Playleaf. Fügen Sie ihn ganz ein, ab dem ersten „<“.',
  embedsLaunch:
    'Dieser Code zeigt eine Aktivität Ihres LMS. Öffnen Sie diese Aktivität, um sie zu bearbeiten.',
  embedTooLong:
    'Dieses Spiel ist zu groß für eine LMS-Seite: Sein Code hat {length} Zeichen, erlaubt sind {limit}. Verwenden Sie weniger Fragen oder Bilder, oder fügen Sie es im LMS als Aktivität hinzu.',
} satisfies Translation<typeof english>;
