// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './findings.en.ts';

export default {
  'no-title': 'Das Abenteuer hat keinen Titel. Gib einen ein.',
  'no-places': 'Es gibt keine Orte. Füge einen hinzu.',
  'no-events':
    'Es gibt keine Ereignisse. Füge eines hinzu oder lass den Assistenten eine Geschichte entwerfen.',
  'no-place-name': 'Ort {number} hat keinen Namen. Gib einen ein.',
  'no-cast-name':
    'Eine Person oder ein Gegenstand hat keinen Namen. Gib einen ein oder lösche den Eintrag.',
  'unknown-connection':
    '{place} ist mit „{other}“ verbunden, aber das ist kein Ort. Entferne die Verbindung.',
  'repeated-code': '{place} hat denselben Türcode wie {other}. Ändere einen davon.',
  'no-place': 'Ereignis {number} liegt an keinem der Orte. Wähle einen.',
  'cut-off': 'Von {start} führt kein Weg zu {place}. Verbinde den Ort mit einem erreichbaren.',
  'no-person': 'Ereignis {number} hat keine Person. Gib ein, wer spricht.',
  'no-text': 'Ereignis {number} hat keinen Text. Gib ein, was die Person sagt.',
  'no-option-text':
    'Option {option} von Ereignis {number} ist leer. Gib ihren Text ein oder entferne sie.',
  'few-options': 'Ereignis {number} braucht mindestens zwei Optionen. Füge eine hinzu.',
  'no-right-answer':
    'Das Quiz in Ereignis {number} hat keine richtige Antwort. Markiere eine Option als richtig.',
  'empty-alternative':
    'Ein Weg zu Ereignis {number} braucht nichts, daher ist es immer offen. Ergänze dort etwas oder entferne den Weg.',
  'never-needed':
    'Ereignis {number} gibt „{thing}“, aber kein Ereignis braucht es. Lass ein späteres es brauchen oder entferne es.',
  'never-given':
    'Ereignis {number} braucht „{thing}“, aber kein Ereignis gibt es. Lass ein früheres es geben oder entferne die Bedingung.',
  'never-obtainable':
    'Ereignis {number} braucht „{thing}“, aber niemand bekommt es rechtzeitig. Repariere das Ereignis, das es gibt, oder lass ein früheres es geben.',
  'never-happens':
    'Ereignis {number} kann nie eintreten, weil kein Spiel alles Nötige zusammenbringt. Entferne eine Bedingung oder füge einen weiteren Weg hinzu.',
  'no-win-ending':
    'Kein Ereignis gewinnt das Spiel. Setze das Ende des letzten Ereignisses auf „Sieg“.',
  'no-way-to-win':
    'Man kann nicht gewinnen, weil kein Spiel Ereignis {number} erreicht. Ändere, was es braucht.',
  stuck:
    'Nach Ereignis {number} geht es nicht weiter: Nichts ist offen, und die Geschichte ist nicht zu Ende. Gib ihm ein Ende oder lass es etwas geben, das ein anderes Ereignis öffnet.',
  stuckAfter: 'Das passiert bei der Wahl von {choices}.',
  'too-many-branches':
    'Es gibt zu viele Kombinationen von Entscheidungen, um alle zu prüfen. Mach aus einigen Dialoge oder teile das Abenteuer.',
} satisfies Translation<typeof english>;
