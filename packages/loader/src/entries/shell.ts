// What a game from another author is written with. See docs/writing-a-game.md.
export { commonSettings } from '@playleaf/core/common-settings';
export type { Game } from '@playleaf/core/game';
export { ProblemError } from '@playleaf/core/problem';
export { Random } from '@playleaf/core/random';
export { choice, data, decimal, integer, longText, text, toggle } from '@playleaf/core/settings';
export type { TaskType } from '@playleaf/core/task';
export type { GameEntry } from '@playleaf/shell/game-entry';
export { GameView } from '@playleaf/shell/game-view';
export { css, html, svg } from 'lit';
