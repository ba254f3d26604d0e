// Machine-translated.
import common from '@playleaf/core/common-settings.de';
import type { SchemaWords } from '@playleaf/core/settings';
import type { mazeSettings } from '../settings.ts';

export default {
  ...common,
  size: { label: 'Größe', help: 'Felder in der Breite. Ohne Angabe passend zur Zahl der Fragen.' },
  shape: {
    label: 'Form',
    help: 'Der Umriss des Labyrinths.',
    choices: { round: 'Rund', square: 'Quadratisch' },
  },
  algorithm: {
    label: 'Algorithmus',
    help: 'Hunt-and-Kill und Backtracker ergeben lange, gewundene Gänge. Wilson und Prim ergeben viele kurze Sackgassen.',
    choices: {
      'hunt-and-kill': 'Hunt-and-Kill',
      backtracker: 'Backtracker',
      wilson: 'Wilson',
      prim: 'Prim',
    },
  },
  plaza: {
    label: 'Raum in der Mitte',
    help: 'Der Radius des Startraums in Feldern. 0 für keinen.',
  },
  hearts: {
    label: 'Herzen',
    help: 'Falsche Antworten, bis das Spiel verloren ist. Mit 0 kann man nicht verlieren. Ohne Angabe 7, 5 oder 3, je nach Schwierigkeit.',
  },
  tutorial: { label: 'Einführung', help: 'Ob die ersten Schritte angeleitet werden.' },
} satisfies SchemaWords<typeof mazeSettings>;
