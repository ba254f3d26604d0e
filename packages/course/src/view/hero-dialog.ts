import type { Dialog } from '@playleaf/shell/frame/dialogs';
import { FACES, SKIN_COLOURS, type Avatar } from '@playleaf/shell/player';
import { html, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { experienceFor, levelOf, MAX_HERO_NAME } from '../profile/profile.ts';
import { heroPicture } from './pictures.ts';
import { sheet } from './sheet.ts';
import type { Wardrobe } from './wardrobe.ts';

/** The avatar's name, skin colour and face. Each choice is stored as it is made. */
export function heroDialog(wardrobe: Wardrobe): Dialog<never> {
  const { t, theme } = wardrobe;
  // The fields keep their own state, so that a slow save cannot undo a later choice.
  const first = wardrobe.profile.avatar;
  const set = (change: Partial<Avatar>): void =>
    void wardrobe.changeProfile((profile) => ({
      ...profile,
      avatar: { ...profile.avatar, ...change },
    }));
  const rename = ({ target }: Event): void =>
    set({ name: (target as HTMLInputElement).value.trim().slice(0, MAX_HERO_NAME) });

  const skinOption = (colour: string, skin: number): TemplateResult =>
    html`<label class="option">
      <input
        type="radio"
        name="skin"
        aria-label=${t('skinTone', { number: skin + 1, total: SKIN_COLOURS.length })}
        ?checked=${skin === first.skin}
        @change=${() => set({ skin })}
      />
      <span class="swatch" style=${styleMap({ background: colour })}></span>
    </label>`;
  const faceOption = (face: Avatar['face']): TemplateResult =>
    html`<label class="option" title=${t(face)}>
      <input
        type="radio"
        name="face"
        aria-label=${t(face)}
        ?checked=${face === first.face}
        @change=${() => set({ face })}
      />
      <span class="swatch portrait"
        >${heroPicture({ name: '', skin: wardrobe.profile.avatar.skin, face }, 'forest')}</span
      >
    </label>`;

  return {
    title: t('hero'),
    wide: true,
    body(close) {
      const { avatar, experience } = wardrobe.profile;
      const level = levelOf(experience);
      return sheet(
        html`<div class="dressing">
          <div class="mirror">
            <span class="model">${heroPicture(avatar, theme)}</span>
            <b>${t('level', { level })}</b>
            <small class="muted"
              >${t('toNextLevel', { count: experienceFor(level + 1) - experience })}</small
            >
          </div>
          <div class="fields">
            <label
              >${t('heroName')}<input
                type="text"
                dir="auto"
                autocomplete="off"
                maxlength=${MAX_HERO_NAME}
                .value=${first.name}
                @input=${rename}
            /></label>
            <fieldset>
              <legend>${t('skin')}</legend>
              ${SKIN_COLOURS.map(skinOption)}
            </fieldset>
            <fieldset>
              <legend>${t('face')}</legend>
              ${FACES.map(faceOption)}
            </fieldset>
            <button class="primary" @click=${() => close()}>${t('done')}</button>
          </div>
        </div>`,
      );
    },
  };
}
