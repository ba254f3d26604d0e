import { Random } from '@playleaf/core/random';
import { backingTaste, harmonyTaste, type Taste } from './backing.ts';
import { pitchesOf, progression, type Chord } from './chords.ts';
import { RANGES, type Instrument, type Role } from './instruments.ts';
import { inOrder, type Cell, type Part, type Passage } from './matrix.ts';
import { composeMelody } from './melody.ts';
import { barLength, columns, isStrong } from './meter.ts';
import { findMotif, inventMotif } from './motif.ts';
import type { Recipe } from './recipe.ts';
import { ROWS, rowsOf } from './scales.ts';
import { splitSeed } from './seeds.ts';

/** Passages come in verses of four, A A B A. The three As share a motif and B contrasts. */
const VERSE = 4;
const BRIDGE = 2;
/** How many progressions are tried against a tune that has locked notes. */
const HARMONISATIONS = 12;

export type Locks = Partial<Record<Instrument, readonly Cell[]>>;
export type GeneratedPassage = Passage & { chords: Chord[] };

/** Adds the most wanted of the empty cells to `cells`, until the matrix is as dense as asked. */
function fill(random: Random, recipe: Recipe, cells: readonly Cell[], taste: Taste): Cell[] {
  const rows = rowsOf(recipe.scale);
  const wanted = columns(recipe.steps)
    .flatMap((step) => rows.map((pitch) => ({ step, pitch })))
    .filter(({ step, pitch }) => !cells.some((cell) => cell.step === step && cell.pitch === pitch))
    .map((cell) => ({ cell, appeal: taste(cell) + random.next() }))
    .sort((a, b) => b.appeal - a.appeal)
    .slice(0, Math.max(0, sizeOf(recipe) - cells.length));
  return inOrder([...cells, ...wanted.map(({ cell }) => cell)]);
}

function sizeOf({ density, steps }: Recipe): number {
  return Math.round((density * ROWS * steps) / 100);
}

function harmonise(random: Random, recipe: Recipe, open: boolean, tune: readonly Cell[]): Chord[] {
  const { scale, steps } = recipe;
  const fit = (chords: Chord[]): number =>
    tune.filter(
      ({ step, pitch }) => isStrong(steps, step) && pitchesOf(scale, chords[step]!).includes(pitch),
    ).length;
  return columns(tune.length > 0 ? HARMONISATIONS : 1)
    .map(() => progression(random, scale, steps, open))
    .reduce((best, chords) => (fit(chords) > fit(best) ? chords : best));
}

/** The matrices of one seed. Locked cells stay, and the rest is written around them. */
export function generatePassage(recipe: Recipe, seed: string, locks: Locks = {}): GeneratedPassage {
  const { key, scale, tempo, steps, ensemble, style } = recipe;
  const { root, index } = splitSeed(seed);
  const random = new Random(`music/${index}/${root}`);
  const isBridge = index % VERSE === BRIDGE;
  const theme = new Random(`motif/${Math.floor(index / VERSE)}/${isBridge}/${root}`);
  const lead = ensemble[index % ensemble.length]!;
  const beats = barLength(steps);
  const motif = findMotif(locks[lead] ?? [], scale, beats) ?? inventMotif(theme, beats);
  const chords = harmonise(random, recipe, isBridge, locks[lead] ?? []);
  // The bridge is thinner: one of the accompanists sits it out, where two instruments remain.
  const accompanists = ensemble.filter((instrument) => instrument !== lead);
  const resting = isBridge && accompanists.length > 1 ? random.pick(accompanists) : undefined;

  const write = (random: Random, role: Role, locked: readonly Cell[]): Cell[] => {
    if (style === 'random') return fill(random, recipe, locked, () => 0);
    if (role !== 'lead') {
      return fill(random, recipe, locked, backingTaste(random, role, scale, chords));
    }
    const size = sizeOf(recipe);
    const tune = [...locked, ...composeMelody(random, { scale, chords, motif, size, locked })];
    return fill(random, recipe, tune, harmonyTaste(scale, chords, inOrder(tune)));
  };
  const parts = ensemble.map((instrument): Part => {
    const role = instrument === lead ? 'lead' : RANGES[instrument].role;
    const locked = locks[instrument] ?? [];
    if (instrument === resting) return { instrument, role, cells: [...locked] };
    // Each part has its own stream, so that another instrument can join without disturbing it.
    const own = new Random(`${role === 'lead' ? role : instrument}/${index}/${root}`);
    return { instrument, role, cells: write(own, role, locked) };
  });
  return { key, scale, tempo, steps, parts, chords };
}
