import type { Random } from '@playleaf/core/random';
import { pitchesOf, type Chord } from './chords.ts';
import { topLine, type Cell } from './matrix.ts';
import { barLength, columns, isStrong, strongBeats } from './meter.ts';
import { developMotif, type Motif } from './motif.ts';
import { ROWS, rowsOf, type Scale } from './scales.ts';

export interface MelodyPlan {
  scale: Scale;
  /** The chord of each column. */
  chords: readonly Chord[];
  motif: Motif;
  /** How many cells the part has with none locked. Free columns are filled in that proportion. */
  size: number;
  locked: readonly Cell[];
}

/** What it costs to move by so many rows. A step is free. */
const MOVE_COST = [2.2, 0, 1.8, 3.6, 5, 8, 11];
const OFF_MOTIF_COST = 3.5;
const FORBIDDEN = 1000;

/** The columns with a note: the downbeats and the cadence first, then the motif's rhythm. */
function chooseOnsets(random: Random, plan: MelodyPlan, bars: readonly Motif[]): number[] {
  const steps = plan.chords.length;
  const beats = barLength(steps);
  const arrival = strongBeats(steps).at(-1)!;
  const taken = new Set(plan.locked.map((cell) => cell.step));
  const urgency = (step: number): number => {
    if (step === arrival) return -1;
    const bar = Math.floor(step / beats);
    // The statement and its repeat fill up together, so that they keep one rhythm.
    const turn = bar % 4 < 2 ? 0.3 : random.next() * 0.9;
    return bars[bar]!.rhythm.indexOf(step % beats) + turn;
  };
  const free = columns(arrival + 1)
    .filter((step) => !taken.has(step))
    .map((step) => ({ step, urgency: urgency(step) }))
    .sort((a, b) => a.urgency - b.urgency)
    .slice(0, Math.floor((plan.size * (steps - taken.size)) / steps));
  return [...taken, ...free.map(({ step }) => step)].sort((a, b) => a - b);
}

/** The rows, one for each onset, whose costs add up to the least (the Viterbi algorithm). */
function cheapestLine(
  placeCosts: readonly number[][],
  moveCost: (onset: number, move: number) => number,
): number[] {
  let lines = [{ cost: 0, rows: [] as number[] }];
  placeCosts.forEach((costs, onset) => {
    lines = costs.map((cost, row) => {
      const totals = lines.map((line, from) => line.cost + (onset && moveCost(onset, row - from)));
      const least = Math.min(...totals);
      return { cost: least + cost, rows: [...lines[totals.indexOf(least)]!.rows, row] };
    });
  });
  return lines.reduce((best, line) => (line.cost < best.cost ? line : best)).rows;
}

/**
 * One note to a column, as near to the motif and as stepwise as the chords and the locked cells
 * allow. Strong beats take chord tones and the last note is the root of the last chord.
 */
export function composeMelody(random: Random, plan: MelodyPlan): Cell[] {
  const { scale, chords, locked } = plan;
  const steps = chords.length;
  const beats = barLength(steps);
  const rows = rowsOf(scale);
  const bars = developMotif(random, plan.motif, Math.ceil(steps / beats));
  const onsets = chooseOnsets(random, plan, bars);
  const fixed = new Map(topLine(locked).map((cell) => [cell.step, cell.pitch]));
  const arrival = strongBeats(steps).at(-1)!;
  // Each bar has a height to keep near. The last is that of the note it has to reach.
  const home = rows.indexOf(pitchesOf(scale, chords[arrival]!)[0]!);
  const registers = bars.map((_, bar) => (bar < bars.length - 1 ? random.int(1, ROWS - 2) : home));

  const placeCosts = onsets.map((step) => {
    const tones = pitchesOf(scale, chords[step]!);
    return rows.map((pitch, row) => {
      if (fixed.has(step)) return Math.abs(pitch - fixed.get(step)!) * FORBIDDEN;
      if (step === arrival && pitch % 12 !== tones[0]! % 12) return FORBIDDEN;
      if (isStrong(steps, step) && !tones.includes(pitch)) return FORBIDDEN;
      return Math.abs(row - registers[Math.floor(step / beats)]!) * 0.4 + random.next() * 1.5;
    });
  });
  const moveCost = (onset: number, move: number): number => {
    const [from, to] = [onsets[onset - 1]!, onsets[onset]!];
    const bar = Math.floor(to / beats);
    const cost = MOVE_COST[Math.abs(move)]!;
    if (to === arrival) return cost * 2;
    if (bar !== Math.floor(from / beats)) return cost;
    const { heights } = bars[bar]!;
    return move === heights[to % beats]! - heights[from % beats]! ? 0 : cost + OFF_MOTIF_COST;
  };

  return cheapestLine(placeCosts, moveCost)
    .map((row, onset) => ({ step: onsets[onset]!, pitch: rows[row]! }))
    .filter((cell) => !fixed.has(cell.step));
}
