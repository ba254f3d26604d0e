// What the pure side of a game from another author is given, in a page and on the server alike.
export { commonSettings } from './common-settings.ts';
export { ProblemError } from './problem.ts';
export { Random } from './random.ts';
export { choice, data, decimal, integer, longText, text, toggle } from './settings.ts';
