import { commonSettings } from '@playleaf/core/common-settings';
import {
  choice,
  data,
  decimal,
  integer,
  longText,
  toggle,
  type SettingsOf,
} from '@playleaf/core/settings';

export const MAX_DISKS = 24;

const inCaves = { terrain: ['caves'] };
const inRooms = { terrain: ['rooms'] };

const { seed, generator, difficulty, theme } = commonSettings;

const mapSettings = {
  seed,
  generator,
  difficulty,
  disks: integer({
    label: 'Disks',
    help: 'How many pieces the lesson is found in. Unset, one for each heading, up to 8.',
    min: 1,
    max: MAX_DISKS,
    default: undefined,
  }),
  combat: toggle({
    label: 'Guards',
    help: 'Off gives a calm version with no robots.',
    default: true,
    primary: true,
  }),
  time: choice({
    label: 'Time of day',
    help: 'Lamps are lit at night. Unset, the seed decides.',
    choices: ['day', 'night'],
    default: undefined,
  }),
};

/** The settings that shape a cave level. */
export const caveSettings = {
  ...mapSettings,
  width: integer({
    label: 'Width',
    help: 'Tiles across.',
    min: 16,
    max: 512,
    default: 60,
    when: inCaves,
  }),
  height: integer({
    label: 'Height',
    help: 'Tiles from top to bottom.',
    min: 16,
    max: 512,
    default: 45,
    when: inCaves,
  }),
  fill: decimal({
    label: 'Rock',
    help: 'The percentage of tiles that begin as rock. 45 to 49 works best.',
    min: 0,
    max: 100,
    default: 47,
    when: inCaves,
  }),
  octaves: integer({
    label: 'Hill octaves',
    help: 'How many layers of noise shape the hills. More gives finer detail.',
    min: 1,
    max: 8,
    default: 3,
    when: inCaves,
  }),
  lacunarity: decimal({
    label: 'Hill lacunarity',
    help: 'How many times finer each layer is than the one before.',
    min: 1,
    max: 4,
    default: 2,
    when: inCaves,
  }),
  persistence: decimal({
    label: 'Hill persistence',
    help: 'How strong each layer is beside the one before. More gives rougher hills.',
    min: 0,
    max: 1,
    default: 0.5,
    when: inCaves,
  }),
};

/** The settings that shape a level of rooms. */
export const roomSettings = {
  ...mapSettings,
  theme,
  rooms: integer({
    label: 'Rooms',
    help: 'How many rooms there are, not counting the small ones that close off a doorway.',
    min: 2,
    max: 200,
    default: 12,
    when: inRooms,
  }),
  kit: data({
    label: 'Your own rooms',
    help: 'A JSON list of 10 by 10 rooms to add to the kit.',
    byUrl: true,
    when: inRooms,
  }),
};

export const exploreSettings = {
  ...commonSettings,
  lesson: longText({
    label: 'Lesson',
    help: 'Markdown or HTML. It is split at its headings, and each disk holds a piece.',
    byUrl: true,
    default: undefined,
    primary: true,
  }),
  terrain: choice({
    label: 'Terrain',
    help: 'Open country among hills, or a building of rooms.',
    choices: ['caves', 'rooms'],
    default: 'caves',
    primary: true,
  }),
  ...caveSettings,
  ...roomSettings,
};

export type CaveSettings = SettingsOf<typeof caveSettings>;
export type RoomSettings = SettingsOf<typeof roomSettings>;
export type ExploreSettings = SettingsOf<typeof exploreSettings>;
