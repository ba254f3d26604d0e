import { commonSettings } from '@playleaf/core/common-settings';
import { choice, integer, toggle, type SettingsOf } from '@playleaf/core/settings';

export const mazeSettings = {
  ...commonSettings,
  size: integer({
    label: 'Size',
    help: 'Cells across. Unset, it fits the number of questions.',
    min: 7,
    max: 61,
    default: undefined,
  }),
  shape: choice({
    label: 'Shape',
    help: 'The outline of the maze.',
    choices: ['round', 'square'],
    default: 'round',
  }),
  algorithm: choice({
    label: 'Algorithm',
    help: 'Hunt-and-kill and backtracker make long, winding corridors. Wilson and Prim make many short dead ends.',
    choices: ['hunt-and-kill', 'backtracker', 'wilson', 'prim'],
    default: 'hunt-and-kill',
  }),
  plaza: integer({
    label: 'Centre room',
    help: 'The radius of the starting room, in cells. 0 for none.',
    min: 0,
    max: 8,
    default: 1,
  }),
  hearts: integer({
    label: 'Hearts',
    help: 'Wrong answers until the game is lost. 0 turns losing off. Unset, 7, 5 or 3 by difficulty.',
    min: 0,
    max: 10,
    default: undefined,
  }),
  tutorial: toggle({
    label: 'Tutorial',
    help: "Whether a coach guides the player's first steps.",
    default: true,
  }),
};

const { seed, generator, size, shape, algorithm, plaza, count } = mazeSettings;
/** Those that shape the level. */
export const mazeOptions = { seed, generator, size, shape, algorithm, plaza, count };

export type MazeSettings = SettingsOf<typeof mazeSettings>;
