// The script of frame.html, which plays the game that its address holds, for an LMS that strips scripts.
import { fingerprint } from '@playleaf/questions/identity';
import { gameKinds } from '@playleaf/shell/games';

function gameOf(values: URLSearchParams): Node {
  const kind = values.get('play') ?? '';
  if (!gameKinds().includes(kind)) {
    return new Text('This address is damaged or cut short. Copy the whole embed code again.');
  }
  const game = document.createElement(`play-${kind}`);
  game.toggleAttribute('fill', true);
  for (const name of ['config', 'questions', 'lesson', 'adventure', 'kit']) {
    if (values.has(name)) game.setAttribute(name, values.get(name)!);
  }
  return game;
}

const values = new URLSearchParams(location.hash.slice(1));
const game = gameOf(values);
// All games share this page's path, so each is told apart by its content.
if (game instanceof Element) game.id = `game-${fingerprint(location.hash)}`;
document.querySelector('main')!.replaceChildren(game);
addEventListener('hashchange', () => location.reload());
