// Games from other authors, which an admin gives to `playleaf serve --game`.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import staticFiles from '@fastify/static';
import type { Game } from '@playleaf/core/game';
import { isJsonObject } from '@playleaf/core/json';
import * as kit from '@playleaf/core/kit';
import { ProblemError } from '@playleaf/core/problem';
import type { FastifyInstance } from 'fastify';
import { games } from './games.ts';
import { builtPath } from './http/files.ts';

export interface AddedGame {
  game: Game;
  folder: string;
}

/** One word, since Playleaf's own inner tags have several. These are its one-word tags that are not games. */
const KIND = /^(?!(xapi|studio|frame|result|joystick|minimap|reports?)$)[a-z][a-z0-9]{0,29}$/;
/** Settings that every referee reads. */
const NEEDED_SETTINGS = ['heading', 'passMark', 'seed', 'lang'];
/** A folder may also hold notes and settings, which are nobody else's business. */
const SERVED = /\.(m?js|css|wasm|svg|png|jpe?g|gif|webp|avif|mp3|ogg|wav|woff2)$/;

function faultOf(game: Partial<Game> | undefined, taken: readonly string[]): string | undefined {
  if (!isJsonObject(game?.schema) || typeof game.usesBank !== 'function') {
    return 'game.js must export by default a function that returns a game with "kind", "schema" and "usesBank".';
  }
  const { kind, schema } = game;
  if (typeof kind !== 'string' || !KIND.test(kind) || taken.includes(kind)) {
    return `"kind" must be one word of small letters and digits that is not yet taken, not "${kind}".`;
  }
  const lacking = NEEDED_SETTINGS.find((name) => !(name in schema));
  return lacking && `"schema" lacks "${lacking}". Spread commonSettings into it.`;
}

async function loadGame(given: string, taken: readonly string[]): Promise<AddedGame> {
  const folder = resolve(given);
  const refusal = (words: string): ProblemError =>
    new ProblemError('serve/bad-game', `--game ${given}: ${words}`, { place: 'game' });
  const missing = ['game.js', 'entry.js'].find((file) => !existsSync(join(folder, file)));
  if (missing)
    throw refusal(`it must be a folder with game.js and entry.js, and ${missing} is not there.`);
  let game: Game | undefined;
  try {
    const { default: make } = await import(pathToFileURL(join(folder, 'game.js')).href);
    if (typeof make === 'function') game = await make(kit);
  } catch (error) {
    throw refusal(
      `game.js must be an ES module that runs without a browser, but it failed: ${String(error)}`,
    );
  }
  const fault = faultOf(game, taken);
  if (fault) throw refusal(fault);
  return { game: game!, folder };
}

/** Runs each folder's game.js. Throws a ProblemError that says what to change. */
export async function loadAddedGames(folders: readonly string[]): Promise<AddedGame[]> {
  const added: AddedGame[] = [];
  for (const folder of folders) {
    added.push(await loadGame(folder, [...games.keys(), ...added.map(({ game }) => game.kind)]));
  }
  return added;
}

/** Serves each folder beside the SDK, and has the loader register it, so that every page has the game. */
export async function serveAddedGames(
  app: FastifyInstance,
  added: readonly AddedGame[],
): Promise<void> {
  if (added.length === 0) return;
  const lines = [
    await readFile(builtPath('sdk/playleaf.js'), 'utf8'),
    `;import { registerGame as registerAddedGame } from './playleaf.js';`,
  ];
  for (const { game, folder } of added) {
    lines.push(`registerAddedGame('${game.kind}', () => import('./games/${game.kind}/entry.js'));`);
    await app.register(staticFiles, {
      root: folder,
      prefix: `/sdk/games/${game.kind}/`,
      decorateReply: false,
      dotfiles: 'ignore',
      index: false,
      allowedPath: (path) => SERVED.test(path),
    });
  }
  const loader = lines.join('\n');
  app.get('/sdk/playleaf.js', (_, reply) =>
    reply.type('text/javascript; charset=utf-8').header('cache-control', 'no-cache').send(loader),
  );
}
