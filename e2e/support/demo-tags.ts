import { encodeConfig } from '@playleaf/core/config';
import { demoGames, type DemoGame } from '../../demo/games.ts';

/** The first demo of each game. */
export const oneOfEach = demoGames.filter(
  (demo, i) => demoGames.findIndex(({ game }) => game === demo.game) === i,
);

export async function tagOf({ game, settings, bank }: DemoGame, attributes = ''): Promise<string> {
  const config = await encodeConfig({ settings });
  return `<play-${game} seed="suite" config="${config}" ${bank ? `questions="${bank}"` : ''} ${attributes}></play-${game}>`;
}

/** Presses Start, whatever the language, and waits for the game's own screen. */
export async function startGame(scope, { game }) {
  await scope.locator('[part=start-button]').first().press('Enter');
  await scope.locator(`play-${game}-view`).waitFor();
}
