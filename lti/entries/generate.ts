// The `playleaf/generate` entry: the generators, with no DOM. One line a game.
export { ProblemError } from '@playleaf/core/problem';
export { generateMusic } from '@playleaf/music/generate/music';
export { musicToMidi } from '@playleaf/music/midi';
