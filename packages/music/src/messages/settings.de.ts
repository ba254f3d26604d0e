// Machine-translated.
import all from '@playleaf/core/common-settings.de';
import type { SchemaWords } from '@playleaf/core/settings';
import { INSTRUMENTS } from '../generate/instruments.ts';
import type { musicSettings } from '../settings.ts';

const { adaptive, pace, ...common } = all;

export default {
  ...common,
  mode: {
    label: 'Modus',
    help: 'Den Generator erkunden, eine Melodie nach Zielen schreiben oder Phrasen nach Gehör nachbauen.',
    choices: { listen: 'Hören', compose: 'Komponieren', echo: 'Echo' },
  },
  goals: {
    label: 'Ziele',
    help: 'Durch Kommas getrennt: in-scale, start-on-tonic, end-on-tonic, pitches N, notes N, rests N, motif N, max-leap N, own N. Oder none.',
  },
  regenerate: {
    label: 'Generator schreibt die Melodie',
    help: 'Ob der Generator die Melodie ergänzen darf. Ausgeschaltet schreibt er nur die Begleitung.',
  },
  piece: {
    label: 'Stück',
    help: 'Das Stück, mit dem es losgeht, so wie die Schaltfläche Teilen es ausgibt. Es bringt Tonart, Tonleiter und Größe mit.',
  },
  count: { label: 'Phrasen', help: 'Wie viele Phrasen gespielt werden.' },
  difficulty: {
    ...common.difficulty,
    label: 'Schwierigkeit',
    help: 'Wie schwer die erste und die letzte Phrase sind.',
  },
  mood: {
    label: 'Stimmung',
    help: 'Wählt die Instrumente und, wo nichts angegeben ist, Tonleiter, Tempo und Dichte.',
    choices: { menu: 'Menü', explore: 'Erkunden', combat: 'Kampf', focus: 'Konzentration' },
  },
  key: {
    label: 'Tonart',
    help: 'Der Grundton.',
    choices: {
      C: 'C',
      'C#': 'Cis',
      Db: 'Des',
      D: 'D',
      Eb: 'Es',
      E: 'E',
      F: 'F',
      'F#': 'Fis',
      Gb: 'Ges',
      G: 'G',
      'G#': 'Gis',
      Ab: 'As',
      A: 'A',
      Bb: 'B',
      B: 'H',
    },
  },
  scale: {
    label: 'Tonleiter',
    help: 'Die Töne der sieben Zeilen. Ohne Angabe die der Stimmung.',
    choices: {
      major: 'Dur',
      minor: 'Moll',
      dorian: 'Dorisch',
      mixolydian: 'Mixolydisch',
      lydian: 'Lydisch',
      pentatonic: 'Pentatonik',
      'minor-pentatonic': 'Moll-Pentatonik',
    },
  },
  tempo: { label: 'Tempo', help: 'Spalten pro Minute. Ohne Angabe 120, bei Kampf 220.' },
  steps: {
    label: 'Spalten',
    help: 'Die Länge einer Matrix. Vielfache von 4 ergeben vier Schläge pro Takt; 9, 15 und 18 ergeben drei.',
  },
  density: {
    label: 'Dichte',
    help: 'Wie viel Prozent jeder Matrix gefüllt sind. 14 ist etwa eine Note pro Spalte. Ohne Angabe die der Stimmung.',
  },
  style: {
    label: 'Stil',
    help: 'Mit Akkorden, Motiv und Kadenz oder zum Vergleich rein zufällige Felder.',
    choices: { musical: 'Musikalisch', random: 'Zufällig' },
  },
  instruments: {
    label: 'Instrumente',
    help: `Ersetzt die der Stimmung, durch Leerzeichen getrennt: ${INSTRUMENTS.join(', ')}. Das erste führt zuerst.`,
  },
  seed: {
    ...common.seed,
    help: 'Derselbe Text ergibt dieselbe Musik. Ohne Angabe ist jedes Spiel anders.',
  },
  sound: { ...common.sound, help: 'Ob der Ton zu Beginn eingeschaltet ist.' },
} satisfies SchemaWords<typeof musicSettings>;
