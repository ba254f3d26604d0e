import { html, nothing, type TemplateResult } from 'lit';
import { preferenceBox } from '../element/start-screen.ts';
import type { Dialog } from './dialogs.ts';
import type { PlayFrame } from './frame.ts';
import { localVoices } from './narrator.ts';

function speechOptions({ preferences, text, narrator }: PlayFrame): TemplateResult {
  const { rate = 1, voice } = preferences.value;
  const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;
  return html`<label class="field">
      ${text('rate')}
      <input
        type="range"
        min="0.5"
        max="3"
        step="0.25"
        .value=${String(rate)}
        @change=${(event: Event) => {
          preferences.set({ rate: Number(valueOf(event)) });
          narrator.speak(text('rate'));
        }}
      />
    </label>
    <label class="field">
      ${text('voice')}
      <select
        @change=${(event: Event) => {
          preferences.set({ voice: valueOf(event) });
          narrator.speak(text('voice'));
        }}
      >
        <option value="">${text('usualVoice')}</option>
        ${localVoices().map(({ name }) => html`<option ?selected=${name === voice}>${name}</option>`)}
      </select>
    </label>`;
}

/** The pause menu: how to play, the player's preferences, and a way to finish early. */
export function menuDialog(frame: PlayFrame, canFinish: boolean): Dialog<'finish'> {
  const { text, preferences, settings, opened } = frame;
  const help = opened.gameText('help');
  const canTakeTurns = opened.entry.schema.pace && settings.pace === 'live';
  return {
    title: text('paused'),
    spoken: help,
    wide: true,
    body: (close) => html`
      <div class="buttons">
        <button class="primary" data-focus @click=${() => close()}>${text('carryOn')}</button>
        <button ?hidden=${!canFinish} @click=${() => close('finish')}>
          ${text('finishEarly')}
        </button>
      </div>
      <h4>${text('howToPlay')}</h4>
      <ul>
        ${help.split('\n').map((line) => html`<li>${line}</li>`)}
      </ul>
      <h4>${text('options')}</h4>
      <div class="options">
        ${preferenceBox(preferences, 'sound', text('sound'), settings.sound)}
        ${canTakeTurns ? preferenceBox(preferences, 'turns', text('turns')) : nothing}
        ${preferenceBox(preferences, 'large', text('large'))}
        ${preferenceBox(preferences, 'contrast', text('contrast'))}
        ${preferenceBox(preferences, 'speech', text('speech'))}
        ${preferences.value.speech ? speechOptions(frame) : nothing}
      </div>
    `,
  };
}
