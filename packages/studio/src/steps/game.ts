import { html, nothing, type TemplateResult } from 'lit';
import type { Card } from '../cards.ts';
import { studioIcon } from '../icons.ts';
import { openEmbedCode } from '../opening.ts';
import type { Workbench } from '../workbench.ts';
import { goOn } from './moving.ts';
import { action, heading, type Screen } from './screen.ts';

async function choose(bench: Workbench, game: string): Promise<void> {
  const { draft, host } = bench;
  const name = (draft.game ? bench.values.heading : host?.title) || undefined;
  await bench.loadGame(game);
  bench.change({
    game,
    settings: { ...draft.settings, [game]: { ...draft.settings[game], heading: name } },
  });
  await goOn(bench);
}

function gameCard(bench: Workbench, kind: string, { title, blurb, cover }: Card): TemplateResult {
  return html`<li class="game">
    <span class="cover" aria-hidden="true">${cover}</span>
    <button
      aria-describedby="blurb-${kind}"
      aria-current=${bench.draft.game === kind}
      @click=${() => bench.run(() => choose(bench, kind))}
    >
      ${title}
    </button>
    <small id="blurb-${kind}">${blurb}</small>
  </li>`;
}

export class GameStep {
  #isPasting = false;

  #pasteBox(bench: Workbench): TemplateResult {
    const { t } = bench;
    const open = async (): Promise<void> => {
      await openEmbedCode(bench, bench.element.renderRoot.querySelector('textarea')!.value);
      this.#isPasting = false;
    };
    return html`<div class="card stack">
      <label class="field">
        <span>${t('embedToOpen')}</span>
        <textarea class="code" rows="3" spellcheck="false" dir="ltr"></textarea>
      </label>
      <div>${action(bench, t('openCode'), open, 'primary')}</div>
    </div>`;
  }

  render(bench: Workbench): Screen {
    const { t, cards } = bench;
    const toggle = (): void => {
      this.#isPasting = !this.#isPasting;
      void bench.element.focusOn('textarea');
    };
    return {
      body: html`${heading(t('chooseGame'), t('chooseGameLead'))}
        ${this.#isPasting ? this.#pasteBox(bench) : nothing}
        <ul class="games">
          ${[...cards].map(([kind, card]) => gameCard(bench, kind, card))}
        </ul>`,
      actions: bench.host?.editing
        ? nothing
        : html`<button aria-expanded=${this.#isPasting} @click=${toggle}>
            ${studioIcon('code')} ${t('editCode')}
          </button>`,
    };
  }
}
