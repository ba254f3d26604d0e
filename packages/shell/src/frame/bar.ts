import { html, nothing, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { icon, type IconName } from '../icons.ts';
import type { PlayFrame } from './frame.ts';

function toggleFullscreen(frame: PlayFrame): void {
  const change = document.fullscreenElement ? document.exitFullscreen() : frame.requestFullscreen();
  // A browser that refuses leaves the game as it is.
  change.then(
    () => frame.focus(),
    () => undefined,
  );
}

/** The strip above a game: its name, how far the questions are, sound, full screen and pause. */
export function bar(frame: PlayFrame, isPlaying: boolean): TemplateResult {
  const { text, referee, settings, preferences, isSoundOn, home } = frame;
  const name = frame.givenPlayer?.avatar.name;
  const total = referee.slots.length;
  const done = referee.slots.filter(({ answers }) => answers > 0).length;
  const button = (
    shape: IconName,
    label: string,
    press: () => void,
    pressed?: boolean,
  ): TemplateResult =>
    html`<button
      class="icon"
      aria-label=${label}
      title=${label}
      aria-pressed=${pressed ?? nothing}
      @click=${press}
    >
      ${icon(shape)}
    </button>`;
  return html`<div class="bar" part="bar">
    ${home && button('map', home.label, home.leave)}
    <h2 dir="auto">${settings.heading ?? frame.opened.gameText('title')}</h2>
    ${name ? html`<bdi class="player">${name}</bdi>` : nothing}
    ${
      isPlaying && total > 0
        ? html`<span class="progress" role="img" aria-label=${text('answered', { done, total })}>
            <i style=${styleMap({ '--share': `${(done / total) * 100}%` })}></i>${done}/${total}
          </span>`
        : nothing
    }
    ${button(isSoundOn ? 'sound' : 'muted', text('sound'), () => preferences.set({ sound: !isSoundOn }), isSoundOn)}
    ${document.fullscreenEnabled ? button('fullscreen', text('fullscreen'), () => toggleFullscreen(frame)) : nothing}
    ${isPlaying ? button('pause', text('menu'), () => void frame.pause()) : nothing}
  </div>`;
}
