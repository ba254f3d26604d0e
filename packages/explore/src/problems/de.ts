// Machine-translated.
import type { Translation } from '@playleaf/core/messages';
import type english from './en.ts';

export default {
  disksInRooms:
    '„disks“ darf auf einer Karte mit {rooms} Räumen höchstens {most} sein. Senken Sie den Wert oder erhöhen Sie „rooms“.',
  disksInCaves:
    '„disks“ darf auf einer Karte mit {width} mal {height} Feldern höchstens {most} sein. Senken Sie den Wert oder erhöhen Sie „width“ und „height“.',
  badKit: '„kit“ muss eine JSON-Liste von höchstens {most} Räumen sein.',
  inRoom: 'Raum {number} in „kit“: {fault}',
  fields: 'Er braucht „name“ und „plan“.',
  name: '„name“ muss Text sein.',
  plan: '„plan“ muss eine Liste von 10 Zeilen mit je 10 Zeichen sein.',
  themes: '„themes“ muss eine Liste aus {themes} sein.',
  difficulty: '„difficulty“ muss easy, medium oder hard sein.',
  start: '„start“ muss true oder false sein.',
  straySign: '„{sign}“ ist kein gültiges Zeichen. Verwenden Sie diese: {signs}',
  floorOnRim:
    'Zeile {row}, Spalte {column} ist Boden am Rand. Das darf nur ein Durchgang sein: die beiden mittleren Felder einer Seite.',
  noDoorway: 'Er braucht einen Durchgang: Boden auf den beiden mittleren Feldern einer Seite.',
  fewDoorways: 'Ein Startraum braucht mindestens drei Durchgänge.',
  blockedDoorway: 'Nehmen Sie g und * aus den Durchgängen.',
  oneSpot: 'Er braucht genau ein *, wo eine Diskette oder eine Truhe stehen kann.',
  cutOff: 'Zeile {row}, Spalte {column} ist vom * aus nicht erreichbar.',
} satisfies Translation<typeof english>;
