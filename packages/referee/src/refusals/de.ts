// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  badField: '„{place}“ {fault}.',
  badRequest: 'Die Anfrage {fault}.',
  tooLarge:
    'Das ist mehr, als der Server in einer Anfrage annimmt. Bitte weniger auf einmal senden.',
  fault:
    'Auf dem Server gab es einen Fehler, der in seinem Protokoll steht. Bitte gleich noch einmal versuchen.',
  tooMany: 'Von dieser Adresse kamen zu viele Anfragen. Bitte eine Minute warten.',
  otherOrigin:
    'Dieses Formular muss von {url} gesendet werden. Hat Playleaf eine andere Adresse, korrigieren Sie PLAYLEAF_URL.',
  unreachable: 'Der Server war nicht erreichbar. Versuchen Sie es gleich noch einmal.',
  expired:
    'Diese Seite ist schon zu lange offen. Bitte die Aktivität noch einmal aus dem Kurs öffnen.',
  noActivity: 'Dieser Link hat noch kein Spiel. Sag deiner Lehrkraft Bescheid.',
  notTeacher: 'Das kann nur eine Lehrkraft dieses Kurses.',
  notPublic: 'Diese Aktivität ist nicht öffentlich. Ihre Lehrkraft kann sie zum Üben freigeben.',
  gameMissing:
    'Dieser Server hat kein Spiel „{kind}“. Die Administration muss Playleaf aktualisieren.',
  unknownGame: 'Es gibt kein Spiel „{kind}“. Dieser Server hat: {kinds}.',
  badGame: '„game“ muss eines von {kinds} sein.',
  newer:
    'stammt von einem neueren Playleaf. Bitten Sie Ihre Administration, dieses zu aktualisieren',
  dates: 'Die Aktivität muss öffnen, bevor sie schließt.',
  needsQuestions:
    'Dieses Spiel braucht Fragen. Fügen Sie welche ein oder wählen Sie eine Fragendatei.',
  changed:
    'Jemand hat diese Aktivität gespeichert, nachdem Sie sie geöffnet haben. Öffnen Sie sie noch einmal und ändern Sie sie dann.',
  activityNotFound: 'Dieser Kurs hat keine solche Aktivität.',
  activityElsewhere:
    'Diese Aktivität gehört zu einem anderen Ihrer Kurse. Kopieren Sie sie zuerst in diesen.',
  bankNotFound: 'Dieser Kurs hat keine solche Fragensammlung.',
  bankElsewhere:
    'Diese Sammlung gehört zu einem anderen Ihrer Kurse. Kopieren Sie sie zuerst in diesen.',
  bankEmpty: 'Eine Sammlung braucht mindestens eine Frage.',
  openForPractice:
    '„{title}“ hat dieselben Antworten und ist zum Üben offen, Lernende können sie dort also nachsehen.',
  gradedTwin:
    '„{title}“ wird bewertet und hat dieselben Antworten. Lernende könnten sie beim Üben nachsehen.',
  notPicking: 'Um ein Spiel hinzuzufügen, wählen Sie Playleaf, während Sie Ihren Kurs bearbeiten.',
  linkTaken:
    'Nur ein Link, der noch kein Spiel hat, kann eines bekommen. Bearbeiten Sie stattdessen seine Aktivität.',
  noRoster:
    'Das LMS gibt seine Teilnehmerliste nicht frei. Die Administration kann den Dienst für Namen und Rollen erlauben.',
  noLearner: 'In dieser Aktivität gibt es diese Person nicht.',
  noQuestion: 'Die Sammlungen dieser Aktivität haben keine solche Frage.',
  noGrade: 'Für diese Person gibt es noch keine Bewertung zum Senden.',
  reworded:
    'Eine Korrektur darf nur ändern, welche Antworten richtig sind, und das Feedback. Um eine Frage umzuformulieren, bearbeiten Sie die Aktivität.',
  unknownActivity: 'Diese Aktivität gibt es nicht.',
  notCorrection:
    'Die Aktivität hat keine solche Frage mit diesen Optionen. Eine Korrektur darf nur ändern, welche Antworten richtig sind, und das Feedback.',
  owedGrade: '{percent} % für Person {user} in „{title}“',
  owedStatement: 'Statement {id}',
  noPlatform: 'Diese Plattform gibt es nicht.',
  notSure: 'Setzen Sie das Häkchen, um die Plattform zu entfernen.',
  wrongSecret: 'Das ist nicht das Admin-Geheimnis.',
  platformExists:
    'Eine Plattform mit dem Aussteller „{issuer}“ und der Client-ID „{clientId}“ ist schon registriert. Die Administration kann sie unter /admin ändern.',
} satisfies Translation<typeof english>;
