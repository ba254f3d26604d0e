import { encodeConfig } from '@playleaf/core/config';
import type { Page } from '@playwright/test';
import { demoGames, type DemoGame } from '../../demo/games.ts';

const firstOfEach = (nameOf: (demo: DemoGame) => string) =>
  demoGames.filter((demo) => demoGames.find((other) => nameOf(other) === nameOf(demo)) === demo);

export const oneOfEach = firstOfEach(({ game }) => game);
export const oneOfEachMode = firstOfEach(({ game, settings }) => `${game} ${settings.mode}`);

export async function tagOf({ game, settings, bank }: DemoGame, attributes = ''): Promise<string> {
  const config = await encodeConfig({ settings });
  return `<play-${game} seed="suite" config="${config}" ${bank ? `questions="${bank}"` : ''} ${attributes}></play-${game}>`;
}

/** Presses Start, whatever the language, and waits for the game's own screen. */
export async function startGame(scope: Pick<Page, 'locator'>, { game }: { game: string }) {
  await scope.locator('[part=start-button]').first().press('Enter');
  await scope.locator(`play-${game}-view`).waitFor();
}
