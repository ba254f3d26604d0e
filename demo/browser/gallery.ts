import { encodeConfig } from '@playleaf/core/config';
import type { Theme } from '@playleaf/core/common-settings';
import { GAMES } from '@playleaf/loader/elements';
import type { Statement } from '@playleaf/xapi/statement';
import { html, nothing, render, type TemplateResult } from 'lit';
import { until } from 'lit/directives/until.js';
import { demoGames, type DemoGame } from '../games.ts';

const [stage, cards, statements] = ['game', 'cards', 'statements'].map((id) =>
  document.getElementById(id)!,
);
const MAX_STATEMENTS = 200;

const slugOf = ({ title }: DemoGame): string => title.toLowerCase().replace(/\W+/g, '-');

async function coverOf({ game, settings }: DemoGame): Promise<TemplateResult> {
  const { cover, schema } = (await GAMES[game]!()).default;
  return cover((settings.theme ?? schema.theme?.default ?? 'dungeon') as Theme);
}

function card(demo: DemoGame, isCurrent: boolean): TemplateResult {
  return html`<li>
    <a href="#${slugOf(demo)}" aria-current=${isCurrent ? 'true' : nothing}>
      <span aria-hidden="true">${until(coverOf(demo))}</span>
      <h3>${demo.title}</h3>
      <p>${demo.blurb}</p>
    </a>
  </li>`;
}

async function show(): Promise<HTMLElement> {
  const demo = demoGames.find((one) => `#${slugOf(one)}` === location.hash) ?? demoGames[0]!;
  const game = document.createElement(`play-${demo.game}`);
  game.setAttribute('heading', demo.title);
  game.setAttribute('config', await encodeConfig({ settings: demo.settings }));
  if (demo.bank) game.setAttribute('questions', `/banks/${demo.bank}`);
  stage!.replaceChildren(game);
  render(
    demoGames.map((one) => card(one, one === demo)),
    cards!,
  );
  return game;
}

function list(statement: Statement): void {
  const { verb, object } = statement;
  // A part of a game has no name, and its IRI ends in its id, such as `map-1`.
  const [name = object.id.split('/').pop()] =
    'definition' in object ? Object.values(object.definition?.name ?? {}) : [];
  const item = document.createElement('li');
  render(
    html`<details>
      <summary><b>${verb.id.split('/').pop()}</b> ${name}</summary>
      <pre>${JSON.stringify(statement, null, 2)}</pre>
    </details>`,
    item,
  );
  statements!.prepend(item);
  statements!.children[MAX_STATEMENTS]?.remove();
}

document.addEventListener('play-statement', ({ detail }) => list(detail as unknown as Statement));
window.addEventListener('hashchange', async () => {
  const game = await show();
  stage!.parentElement!.scrollIntoView();
  game.tabIndex = -1;
  game.focus({ preventScroll: true });
});
void show();
