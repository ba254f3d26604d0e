import { html, nothing, type TemplateResult } from 'lit';
import { icon, type IconName } from './icons.ts';
import type { Host } from './mode.ts';

interface Look {
  pressed?: boolean;
  /** It keeps its place in the tab order, so that the focus is not lost when it runs out of use. */
  disabled?: boolean;
  /** Shows only its icon, also where there is room for its name. */
  brief?: boolean;
}

/** A button that drops its visible name on a narrow screen. */
export function tool(
  shape: IconName,
  name: string,
  press: () => void,
  look: Look = {},
): TemplateResult {
  return html`<button
    class=${look.brief ? 'brief' : ''}
    title=${name}
    aria-pressed=${look.pressed ?? nothing}
    aria-disabled=${look.disabled ? 'true' : nothing}
    @click=${() => look.disabled || press()}
  >
    ${icon(shape)} <span class=${look.brief ? 'visually-hidden' : 'wordy'}>${name}</span>
  </button>`;
}

export function playButton({ t, playback }: Host, toggle: () => void): TemplateResult {
  const action = playback.playing ? 'stop' : 'play';
  return html`<button class="primary transport" data-focus @click=${toggle}>
    ${icon(action)} ${t(action)}
  </button>`;
}
