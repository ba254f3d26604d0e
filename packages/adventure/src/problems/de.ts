// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import findings from '../messages/findings.de.ts';
import type english from './en.ts';

export default {
  ...findings,
  notJson: 'Das Abenteuer ist kein gültiges JSON: {detail}.',
  newer:
    'Dieses Abenteuer stammt von einem neueren Playleaf. Bitten Sie Ihre Administration, dieses zu aktualisieren.',
  badField: 'Im Abenteuer: „{path}“ {fault}.',
  badAdventure: 'Das Abenteuer {fault}.',
  alternative:
    'muss eine eigene Liste sein: [["a", "b"]] verlangt beides, [["a"], ["b"]] eines von beiden',
  'sameId.places': 'Zwei Orte des Abenteuers haben die ID „{id}“. Jeder braucht eine eigene.',
  'sameId.events': 'Zwei Ereignisse des Abenteuers haben die ID „{id}“. Jedes braucht eine eigene.',
  tooLarge:
    '{name} ist zu groß für ein Abenteuer. Bitte eine Datei wählen, die dieser Editor gespeichert hat.',
  fetchFailed:
    '„adventure“ nennt die Datei {address}, aber sie ließ sich nicht laden. Prüfen Sie die Adresse und ob ihr Server andere Websites sie lesen lässt (CORS).',
  noCode:
    '{place} hat keinen Türcode. Öffnen Sie das Abenteuer im Editor und drucken Sie seine Türkarten.',
  noSuchEvent: '„start-at“ muss die ID eines Ereignisses des Abenteuers sein, nicht „{given}“.',
  codesNeedFile:
    '„arrival“ kann nur mit einer „adventure“-Datei codes sein, denn sie enthält die Codes.',
  badCode: 'Ein Türcode muss ein Text von höchstens 200 Zeichen sein.',
  nowhere: 'Eine Geschichte braucht einen Schauplatz. Bitte dem Abenteuer einen Ort hinzufügen.',
  tooLong: 'Dieses Abenteuer ist zu lang zum Abgeben. Kürze seine Texte oder entferne Ereignisse.',
} satisfies Translation<typeof english>;
