import type { Json } from '@playleaf/core/json';
import { html } from 'lit';
import { leadOf, type Passage } from '../generate/matrix.ts';
import { generatePassage, type GeneratedPassage } from '../generate/passage.ts';
import { recipeFor } from '../generate/recipe.ts';
import { rowsOf } from '../generate/scales.ts';
import { nextSeed, splitSeed } from '../generate/seeds.ts';
import { analyse } from '../rules/analysis.ts';
import { readTuning, type Tuning } from '../rules/tuning.ts';
import { renderDials, type Turn } from './dials.ts';
import { Ensemble } from './ensemble.ts';
import { renderFigures } from './figures.ts';
import { freshSeed } from './fresh-seed.ts';
import type { Host, Layout, Mode } from './mode.ts';
import type { TakeawayModel } from './takeaway.ts';
import { playButton, tool } from './tools.ts';
import { tonalityName } from './words.ts';

/** A download is one verse long. */
const DOWNLOADED_PASSAGES = 4;

/** Endless music, with the generator's controls in the learner's hands. */
export class Listen implements Mode {
  readonly keys = { p: () => this.#toggle() };

  readonly #host: Host;
  readonly #ensemble: Ensemble;
  #tuning!: Tuning;
  #repeats = false;
  #passages = new Map<string, GeneratedPassage>();

  constructor(host: Host) {
    this.#host = host;
    this.#ensemble = new Ensemble(host);
  }

  begin(saved: Json | undefined): void {
    this.#tuning = readTuning(this.#host.settings, this.#host.seed, saved);
    void this.#host.updateComplete.then(() => this.#host.isSoundOn && this.#play());
  }

  finishEarly(): void {
    void this.#host.end({ outcome: 'won' });
  }

  #passage(seed = this.#tuning.seed): GeneratedPassage {
    const passage = this.#passages.get(seed) ?? generatePassage(recipeFor(this.#tuning), seed);
    this.#passages.set(seed, passage);
    return passage;
  }

  #set(change: Turn): void {
    this.#tuning = { ...this.#tuning, ...change, seed: change.seed ?? this.#tuning.seed };
    this.#passages.clear();
    this.#host.save({ version: 1, tuning: this.#tuning });
    this.#host.requestUpdate();
  }

  /** Sliders and menus act on the next beat. Another seed or mood starts its passage afresh. */
  #turn(change: Turn): void {
    const { t, playback } = this.#host;
    this.#set(change);
    if (!change.seed && !change.mood) return;
    if (playback.playing) this.#play();
    const instrument = t(leadOf(this.#passage()).instrument);
    this.#host.say(t('passageLed', { number: splitSeed(this.#tuning.seed).index + 1, instrument }));
  }

  #play(): void {
    const { playback } = this.#host;
    let { seed } = this.#tuning;
    let step = 0;
    playback.play(() => {
      if (step === this.#tuning.steps) [seed, step] = [this.#repeats ? seed : nextSeed(seed), 0];
      const sounding = seed;
      return playback.column(this.#passage(seed), step++, () => {
        if (sounding !== this.#tuning.seed) this.#set({ seed: sounding });
      });
    });
  }

  #toggle(): void {
    if (this.#host.playback.playing) this.#host.playback.stop();
    else this.#play();
  }

  #toggleRepeat(): void {
    this.#repeats = !this.#repeats;
    this.#host.requestUpdate();
  }

  #verse(): Passage[] {
    const seeds = [this.#tuning.seed];
    while (seeds.length < DOWNLOADED_PASSAGES) seeds.push(nextSeed(seeds.at(-1)!));
    return seeds.map((seed) => this.#host.playback.audible(this.#passage(seed)));
  }

  layout(): Layout {
    const { t, playback } = this.#host;
    const { seed, mood, style } = this.#tuning;
    const passage = this.#passage();
    const takeaway: TakeawayModel = {
      t,
      name: `${mood}-${seed}`,
      passages: () => this.#verse(),
      settings: () => ({ mode: 'listen', ...this.#tuning }),
    };
    // The shared code is for this passage, so the music must not move on.
    const hold = (): void => playback.stop();
    const turn = (change: Turn): void => this.#turn(change);
    return {
      stage: html`${this.#ensemble.render(passage, {
          rows: rowsOf(passage.scale),
          chords: style === 'musical' ? passage.chords : undefined,
          press: (cell) => this.#ensemble.sound(passage, cell),
        })}
        <p class="caption">
          <span>${t('passage', { number: splitSeed(seed).index + 1 })}</span>
          <span>${tonalityName(t, passage)}</span>
        </p>`,
      tools: html`${playButton(this.#host, () => this.#toggle())}
        ${tool('repeat', t('repeat'), () => this.#toggleRepeat(), { pressed: this.#repeats })}
        ${tool('next', t('nextPassage'), () => turn({ seed: nextSeed(seed) }), { brief: true })}
        ${tool('dice', t('surprise'), () => turn({ seed: freshSeed() }))}
        <button class="last" @click=${() => this.finishEarly()}>${t('finish')}</button>`,
      side: html`${renderDials({ t, mood, seed, recipe: recipeFor(this.#tuning), turn })}
        ${renderFigures(t, analyse(passage))}
        <playleaf-music-takeaway .model=${takeaway} @share=${hold}></playleaf-music-takeaway>`,
    };
  }
}
