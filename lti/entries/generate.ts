// The `playleaf/generate` entry: the generators, with no DOM. One line a game.
export { ProblemError } from '@playleaf/core/problem';
export { generateMaze } from '@playleaf/maze/generate/maze';
export { generateMusic } from '@playleaf/music/generate/music';
export { musicToMidi } from '@playleaf/music/midi';
export { generateCaves } from '@playleaf/explore/generate/caves';
export { generateRooms } from '@playleaf/explore/generate/rooms';
export { generateAdventure } from '@playleaf/adventure/generate/adventure';
export { generatePuzzle } from '@playleaf/code/puzzle/generate/puzzle';
export { isPuzzleSolved } from '@playleaf/code/puzzle/rules/solved';
