import type { Json } from '@playleaf/core/json';
import { GameView } from '@playleaf/shell/game-view';
import { html, nothing, type TemplateResult } from 'lit';
import type { MusicMessages } from '../messages/catalogue.ts';
import type { MusicSettings } from '../settings.ts';
import { Compose } from './compose.ts';
import { deskStyles } from './desk.styles.ts';
import { Echo } from './echo.ts';
import './grid.ts';
import { Listen } from './listen.ts';
import type { Mode } from './mode.ts';
import { Playback } from './playback.ts';
import { stageStyles } from './stage.styles.ts';
import './takeaway.ts';

const MODES = { listen: Listen, compose: Compose, echo: Echo };

/** The screen of `<play-music>`: a stage, its tools and the controls, all filled by the mode. */
export class MusicView extends GameView<MusicSettings, MusicMessages> {
  static override styles = [GameView.styles, deskStyles, stageStyles];

  override readonly offersRemaining = false;
  readonly playback: Playback = new Playback(this);

  #mode!: Mode;

  protected override async begin(saved: Json | undefined): Promise<void> {
    this.#mode = new MODES[this.settings.mode](this);
    await this.#mode.begin(saved);
  }

  override finishEarly(): void {
    this.#mode.finishEarly();
  }

  #onKey(event: KeyboardEvent): void {
    const target = event.composedPath()[0] as Element;
    if (event.altKey || target.matches('input, select, textarea')) return;
    const letter = event.shiftKey ? event.key.toUpperCase() : event.key.toLowerCase();
    const isCommand = event.ctrlKey || event.metaKey;
    const action = this.#mode.keys[isCommand ? `^${letter}` : letter];
    if (!action || (event.repeat && !isCommand)) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  }

  protected override render(): TemplateResult {
    const { stage, tools, side } = this.#mode.layout();
    return html`<div class="desk" @keydown=${this.#onKey}>
      <div class="main">
        <div class="stage ${this.settings.theme}">${stage}</div>
        ${this.playback.failed ? html`<p class="problem" role="alert">${this.t('soundFailed')}</p>` : nothing}
        <div class="tools">${tools}</div>
      </div>
      ${side ? html`<div class="side">${side}</div>` : nothing}
    </div>`;
  }
}
