// The `playleaf/generate` entry: the generators, with no DOM. One line a game.
export { ProblemError } from '@playleaf/core/problem';
