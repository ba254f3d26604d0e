// A learner's launch: the game fills the frame.
import { launchedGame } from './parts/launched-game.ts';
import { show, showProblem } from './parts/page-data.ts';
import { askForHeight, openSession } from './parts/session.ts';

try {
  const game = await launchedGame(openSession());
  game.toggleAttribute('fill', true);
  askForHeight(640);
  show(game);
} catch (error) {
  await showProblem(error);
}
