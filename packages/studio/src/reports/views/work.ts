// A program to read, a tune to hear, or an adventure to play and share.
import { html, nothing, type TemplateResult } from 'lit';
import type { Work } from '../contract.ts';
import { action } from './pieces.ts';
import type { Scene } from './scene.ts';
import { address } from './sharing.ts';

/** The game keeps nothing and reports to nobody. */
function playerFor(work: Exclude<Work, { kind: 'program' }>, lang: string): HTMLElement {
  const game = Object.assign(document.createElement(`play-${work.kind}`), { lang });
  game.setAttribute('resume', 'off');
  if (work.kind === 'adventure') return Object.assign(game, { adventure: work.adventure });
  game.setAttribute('mode', 'compose');
  game.setAttribute('goals', 'none');
  return Object.assign(game, { piece: work.piece });
}

export class WorkShelf {
  #playing?: { key: string; game: HTMLElement };
  readonly #shared = new Map<string, string>();

  /** `key` names the work across refreshes. */
  render(scene: Scene, work: Work, key: string): TemplateResult {
    const { t, locale } = scene.say;
    if (work.kind === 'program') return html`<pre dir="ltr">${work.source}</pre>`;
    const game = this.#playing?.key === key ? this.#playing.game : undefined;
    const toggle = (): void => {
      this.#playing = game ? undefined : { key, game: playerFor(work, locale) };
      scene.redraw();
    };
    const url = this.#shared.get(key);
    const share = async (): Promise<string | undefined> => {
      if (work.kind !== 'adventure') return undefined;
      this.#shared.set(key, await scene.host.shareAdventure(work.title, work.adventure));
      return t('adventureShared');
    };
    return html`<div class="stack work">
      <div class="row">
        <button aria-expanded=${game !== undefined} @click=${toggle}>
          ${t(game ? 'close' : `play.${work.kind}`)}
        </button>
        ${work.kind === 'adventure' && !url ? action(scene, t('shareWithClass'), share) : nothing}
      </div>
      ${work.kind === 'adventure' && !url ? html`<small>${t('aboutSharingWork')}</small>` : nothing}
      ${url ? address(t('publicLink'), url) : nothing} ${game}
    </div>`;
  }
}
