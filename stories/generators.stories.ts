import { generateAdventure, type AdventureOptions } from '@playleaf/adventure/generate/adventure';
import { draftSettings } from '@playleaf/adventure/settings';
import {
  generatePuzzle,
  puzzleOptions,
  type PuzzleOptions,
} from '@playleaf/code/puzzle/generate/puzzle';
import { puzzleToSvg } from '@playleaf/code/puzzle/plan-svg';
import { commonSettings, type Theme } from '@playleaf/core/common-settings';
import { drawLevel } from '@playleaf/explore/art/draw-level';
import { generateCaves } from '@playleaf/explore/generate/caves';
import { generateRooms } from '@playleaf/explore/generate/rooms';
import { caveSettings, roomSettings } from '@playleaf/explore/settings';
import { generateMaze } from '@playleaf/maze/generate/maze';
import { mazeToSvg } from '@playleaf/maze/generate/svg';
import { mazeOptions } from '@playleaf/maze/settings';
import { generateMusic } from '@playleaf/music/generate/music';
import { musicOptions } from '@playleaf/music/settings';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { contactSheet } from './parts/sheet.ts';
import { pianoRoll, storyShape } from './parts/sketches.ts';

export default { title: 'Generators/Contact sheets', tags: ['!autodocs'] };

const { theme } = commonSettings;

const painted =
  (generate: typeof generateCaves | typeof generateRooms) =>
  (settings: { theme: Theme; seed: string }) => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 360, height: 360 });
    drawLevel(canvas, generate(settings), settings.theme);
    return canvas;
  };

export const Mazes = contactSheet(mazeOptions, (settings: object) =>
  unsafeHTML(mazeToSvg(generateMaze(settings))),
);
export const Caves = contactSheet({ ...caveSettings, theme }, painted(generateCaves), {
  theme: 'forest',
  seeds: 8,
});
export const Rooms = contactSheet({ ...roomSettings, theme }, painted(generateRooms), { seeds: 8 });
export const Puzzles = contactSheet(
  puzzleOptions,
  (settings: PuzzleOptions) => unsafeHTML(puzzleToSvg(generatePuzzle(settings))),
  { concepts: 'sequence for' },
);
export const Adventures = contactSheet(draftSettings, (settings: AdventureOptions) =>
  storyShape(generateAdventure(settings)),
);
export const Music = contactSheet(musicOptions, (settings: object) =>
  pianoRoll(generateMusic(settings)),
);
