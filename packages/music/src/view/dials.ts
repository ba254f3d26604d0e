import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { INSTRUMENTS } from '../generate/instruments.ts';
import { MOODS, type Mood } from '../generate/moods.ts';
import type { Recipe } from '../generate/recipe.ts';
import { KEYS, SCALES } from '../generate/scales.ts';
import { DENSITY, STYLES, TEMPO, type GeneratorSettings } from '../settings.ts';
import { writtenNote, type Words } from './words.ts';

export type Turn = Partial<GeneratorSettings>;

export interface DialsModel {
  t: Words;
  mood: Mood;
  recipe: Recipe;
  seed: string;
  /** The teacher's goals are for one key and scale. */
  fixedScale?: boolean;
  turn(change: Turn): void;
}

/** Leaves room for the number of a passage within the length that a seed may have. */
const LONGEST_SEED = 200;

function valueOf(event: Event): string {
  return (event.target as HTMLInputElement).value;
}

function menu<Value extends string>(
  label: string,
  options: readonly Value[],
  chosen: Value,
  nameOf: (value: Value) => string,
  choose: (value: Value) => void,
): TemplateResult {
  const change = (event: Event): void => {
    const value = valueOf(event) as Value;
    // The menu shows what is in force. A choice that changes that comes back with the next render.
    (event.target as HTMLSelectElement).value = chosen;
    choose(value);
  };
  return html`<label>
    <span>${label}</span>
    <select @change=${change}>
      ${options.map(
        (one) => html`<option value=${one} .selected=${one === chosen}>${nameOf(one)}</option>`,
      )}
    </select>
  </label>`;
}

function slider(dials: DialsModel, name: 'tempo' | 'density'): TemplateResult {
  const { min, max } = name === 'tempo' ? TEMPO : DENSITY;
  const value = dials.recipe[name];
  const text = dials.t(`${name}Value`, { count: value });
  return html`<label>
    <span>${dials.t(name)} <b aria-hidden="true">${name === 'tempo' ? value : text}</b></span>
    <input
      type="range"
      min=${min}
      max=${max}
      .value=${String(value)}
      aria-valuetext=${text}
      @input=${(event: Event) => dials.turn({ [name]: Number(valueOf(event)) })}
    />
  </label>`;
}

export function renderDials(dials: DialsModel): TemplateResult {
  const { t, recipe, turn } = dials;
  const absent = INSTRUMENTS.filter((instrument) => !recipe.ensemble.includes(instrument));
  // The seed moves on with the music, but never under the hands of someone who is typing one.
  const showSeed = (field?: Element): void => {
    if (field && !field.matches(':focus')) (field as HTMLInputElement).value = dials.seed;
  };
  const unsetByMood = { tempo: undefined, density: undefined, scale: undefined };
  return html`<div class="dials" role="group" aria-label=${t('dials')}>
    ${menu(t('mood'), MOODS, dials.mood, t, (mood) =>
      turn({ mood, instruments: undefined, ...unsetByMood }),
    )}
    ${
      dials.fixedScale
        ? nothing
        : [
            menu(
              t('key'),
              KEYS,
              recipe.key,
              (key) => writtenNote(t, { key, scale: 'major' }, 0),
              (key) => turn({ key }),
            ),
            menu(t('scale'), SCALES, recipe.scale, t, (scale) => turn({ scale })),
          ]
    }
    ${menu(t('style'), STYLES, recipe.style, t, (style) => turn({ style }))}
    ${slider(dials, 'tempo')} ${slider(dials, 'density')}
    ${menu(t('addInstrument'), ['choose', ...absent] as const, 'choose', t, (added) =>
      turn({ instruments: [...recipe.ensemble, added].join(' ') }),
    )}
    <label>
      <span>${t('seed')}</span>
      <input
        type="text"
        maxlength=${LONGEST_SEED}
        autocomplete="off"
        spellcheck="false"
        ${ref(showSeed)}
        @change=${(event: Event) => turn({ seed: valueOf(event) || dials.seed })}
      />
    </label>
  </div>`;
}
