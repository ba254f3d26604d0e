import { commonSettings } from '@playleaf/core/common-settings';
import { choice, data, integer, text, toggle, type SettingsOf } from '@playleaf/core/settings';
import { INSTRUMENTS } from './generate/instruments.ts';
import { MOODS } from './generate/moods.ts';
import { KEYS, SCALES } from './generate/scales.ts';

export const TEMPO = { min: 40, max: 300 };
export const STEPS = { min: 8, max: 32 };
export const DENSITY = { min: 5, max: 100 };
export const STYLES = ['musical', 'random'] as const;

const { heading, theme, passMark, reveal, lang, seed, generator } = commonSettings;
const onGrid = { mode: ['listen', 'compose'] };
const composing = { mode: ['compose'] };
const echoing = { mode: ['echo'] };

export const generatorSettings = {
  mood: choice({
    label: 'Mood',
    help: 'Chooses the instruments, and the scale, tempo and density where those are unset.',
    choices: MOODS,
    default: 'focus',
    primary: true,
    when: onGrid,
  }),
  key: choice({ label: 'Key', help: 'The home note.', choices: KEYS, default: 'C' }),
  scale: choice({
    label: 'Scale',
    help: "The notes of the seven rows. Unset, the mood's.",
    choices: SCALES,
    default: undefined,
  }),
  tempo: integer({
    label: 'Tempo',
    help: 'Columns a minute. Unset, 120, or 220 for combat.',
    ...TEMPO,
    default: undefined,
  }),
  steps: integer({
    label: 'Columns',
    help: 'The length of a matrix. Multiples of 4 give four beats to a bar; 9, 15 and 18 give three.',
    ...STEPS,
    default: 16,
    when: onGrid,
  }),
  density: integer({
    label: 'Density',
    help: "The percentage of each matrix that is filled. 14 is about a note a column. Unset, the mood's.",
    ...DENSITY,
    default: undefined,
    when: onGrid,
  }),
  style: choice({
    label: 'Style',
    help: 'With chords, a motif and a cadence, or plain random cells to compare them with.',
    choices: STYLES,
    default: 'musical',
    when: onGrid,
  }),
  instruments: text({
    label: 'Instruments',
    help: `Replaces the mood's, separated by spaces: ${INSTRUMENTS.join(', ')}. The first leads first.`,
    default: undefined,
    when: onGrid,
  }),
  seed: { ...seed, help: 'The same text gives the same music. Unset, every play differs.' },
  generator,
};
export type GeneratorSettings = SettingsOf<typeof generatorSettings>;

/** What `generateMusic` and `playleaf generate music` take. */
export const musicOptions = {
  ...generatorSettings,
  bars: integer({ label: 'Bars', help: 'How many bars.', min: 1, max: 10_000, default: 16 }),
};
export type MusicOptions = SettingsOf<typeof musicOptions>;

export const musicSettings = {
  mode: choice({
    label: 'Mode',
    help: 'Explore the generator, write a tune that meets goals, or rebuild phrases by ear.',
    choices: ['listen', 'compose', 'echo'],
    default: 'listen',
    primary: true,
  }),
  heading,
  goals: text({
    label: 'Goals',
    help: 'Separated by commas: in-scale, start-on-tonic, end-on-tonic, pitches N, notes N, rests N, motif N, max-leap N, own N. Or none.',
    default: 'own 6, pitches 5, motif 3, end-on-tonic',
    primary: true,
    when: composing,
  }),
  regenerate: toggle({
    label: 'Generator writes the tune',
    help: 'Whether the generator may fill in the tune. Off, it writes only the accompaniment.',
    default: true,
    when: composing,
  }),
  piece: data({
    label: 'Piece',
    help: 'The piece to start from, as the Share button gives it. It brings its own key, scale and size.',
    when: composing,
  }),
  count: integer({
    label: 'Phrases',
    help: 'How many phrases are played.',
    min: 1,
    max: 30,
    default: 6,
    primary: true,
    when: echoing,
  }),
  difficulty: {
    ...commonSettings.difficulty,
    label: 'Difficulty',
    help: 'How hard the first and the last phrase are.',
    when: echoing,
  },
  ...generatorSettings,
  theme: { ...theme, primary: false },
  passMark: { ...passMark, when: { mode: ['compose', 'echo'] } },
  reveal: { ...reveal, when: echoing },
  sound: toggle({ label: 'Sound', help: 'Whether sound is on at the start.', default: true }),
  lang,
};
export type MusicSettings = SettingsOf<typeof musicSettings>;
