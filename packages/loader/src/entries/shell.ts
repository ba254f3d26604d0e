// What a game from another author is written with. See docs/writing-a-game.md.
export type { Game } from '@playleaf/core/game';
export * from '@playleaf/core/kit';
export type { TaskType } from '@playleaf/core/task';
export type { GameEntry } from '@playleaf/shell/game-entry';
export { GameView } from '@playleaf/shell/game-view';
export { css, html, svg } from 'lit';
