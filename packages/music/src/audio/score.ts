import { Random } from '@playleaf/core/random';
import { readSettings } from '@playleaf/core/settings';
import type { Effect, Mood, Soundtrack } from '@playleaf/shell/sound';
import { isDownbeat } from '../generate/meter.ts';
import { notesOf, type Note } from '../generate/notes.ts';
import { generatePassage } from '../generate/passage.ts';
import { recipeFor, type Recipe } from '../generate/recipe.ts';
import type { Key } from '../generate/scales.ts';
import { nextSeed } from '../generate/seeds.ts';
import { generatorSettings } from '../settings.ts';
import { gainFor } from '../synth/loudness.ts';
import { Band } from './band.ts';
import { startMetronome } from './metronome.ts';
import type { Performer, Venue } from './venue.ts';

/** The music stays behind the effects. */
const VOLUME = 0.55;
/** The same effect is not stacked on itself within this many seconds. */
const REPEAT_GAP = 0.04;
const GAME_KEYS: readonly Key[] = ['A', 'Bb', 'C', 'D', 'Eb'];

/** A mood as it is being played. */
interface Cue {
  mood: Mood;
  recipe: Recipe;
  band: Band;
  step: number;
  notes: Note[];
  gain: number;
}

/** One game's music and effects, all in one key. */
export class Score implements Soundtrack, Performer {
  readonly #venue: Venue;
  readonly #key: Key;
  /** The next passage of each mood, so that a mood that returns goes on and does not start over. */
  readonly #seeds: Record<Mood, string>;
  readonly #lastHeard = new Map<Effect, number>();
  #effects?: Band;
  #wanted?: Mood;
  #cue?: Cue;
  #stopBeats?: () => void;
  #closed = false;

  constructor(venue: Venue, seed: string) {
    this.#venue = venue;
    this.#key = new Random(`key/${seed}`).pick(GAME_KEYS);
    const first = (mood: Mood): string => `${seed}/${mood}`;
    this.#seeds = {
      menu: first('menu'),
      explore: first('explore'),
      combat: first('combat'),
      focus: first('focus'),
    };
  }

  mood(mood: Mood | undefined): void {
    this.#wanted = mood;
    if (mood) this.#perform();
  }

  effect(effect: Effect, { pan = 0, volume = 1 } = {}): void {
    this.#perform();
    const { context, output, awake } = this.#venue;
    const now = context.currentTime;
    if (this.#closed || !awake || now - (this.#lastHeard.get(effect) ?? -1) < REPEAT_GAP) return;
    this.#lastHeard.set(effect, now);
    this.#effects ??= new Band(context, output, { dry: true });
    this.#effects.effect(effect, this.#key, Math.max(0, Math.min(1, volume)), pan);
  }

  duck(lowered: boolean): void {
    if (!this.#closed) this.#venue.duck(this, lowered);
  }

  silence(): void {
    this.#stopBeats?.();
    this.#cue?.band.stop();
    this.#effects?.stop();
    this.#stopBeats = this.#cue = this.#effects = undefined;
  }

  close(): void {
    if (this.#closed) return;
    this.#closed = true;
    this.silence();
    this.#venue.release(this);
  }

  #perform(): void {
    if (this.#closed) return;
    this.#venue.claim(this);
    if (!this.#wanted) return;
    this.#stopBeats ??= startMetronome(this.#venue.context, (time) => this.#beat(time));
  }

  #beat(time: number): number | undefined {
    const onBarLine = !this.#cue || isDownbeat(this.#cue.recipe.steps, this.#cue.step);
    if (onBarLine && this.#cue?.mood !== this.#wanted) {
      this.#cue?.band.stop(time);
      this.#cue = this.#wanted && this.#open(this.#wanted);
    }
    const cue = this.#cue;
    if (!cue) {
      this.#stopBeats = undefined;
      return undefined;
    }
    if (cue.step === 0) {
      const passage = generatePassage(cue.recipe, this.#seeds[cue.mood]);
      this.#seeds[cue.mood] = nextSeed(this.#seeds[cue.mood]);
      cue.notes = notesOf(passage);
      cue.gain = gainFor(passage) * VOLUME;
    }
    const beat = 60 / cue.recipe.tempo;
    for (const note of cue.notes) {
      if (note.step === cue.step) cue.band.play(note, time, beat, cue.gain);
    }
    cue.step = (cue.step + 1) % cue.recipe.steps;
    return beat;
  }

  #open(mood: Mood): Cue {
    const recipe = recipeFor(readSettings(generatorSettings, { mood, key: this.#key }));
    const band = new Band(this.#venue.context, this.#venue.music);
    return { mood, recipe, band, step: 0, notes: [], gain: 1 };
  }
}
