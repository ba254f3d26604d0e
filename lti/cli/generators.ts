import { generateCaves } from '@playleaf/explore/generate/caves';
import { generateRooms } from '@playleaf/explore/generate/rooms';
import { levelToSvg } from '@playleaf/explore/generate/svg';
import { caveSettings, roomSettings } from '@playleaf/explore/settings';
import { generateMaze } from '@playleaf/maze/generate/maze';
import { mazeToSvg } from '@playleaf/maze/generate/svg';
import { mazeOptions } from '@playleaf/maze/settings';
import { musicGenerator } from './generate-music.ts';
import { generator, type Generator } from './generator.ts';
import { adventureGenerator } from './generate-adventure.ts';
import { puzzleGenerator } from './generate-puzzle.ts';

/** The kinds of `playleaf generate`. */
export const generators: Generator[] = [
  generator({
    kind: 'maze',
    help: 'A perfect maze with keys, treasures and enemies.',
    schema: mazeOptions,
    generate: generateMaze,
    outputs: { svg: { help: 'Write a maze for print.', render: mazeToSvg } },
  }),
  adventureGenerator,
  musicGenerator,
  puzzleGenerator,
  generator({
    kind: 'caves',
    help: 'Open country among hills, with disks, guards and chests.',
    schema: caveSettings,
    generate: generateCaves,
    outputs: { svg: { help: 'Write a map for print.', render: levelToSvg } },
  }),
  generator({
    kind: 'rooms',
    help: 'A building grown from a kit of rooms.',
    schema: roomSettings,
    generate: generateRooms,
    outputs: { svg: { help: 'Write a map for print.', render: levelToSvg } },
  }),
];
