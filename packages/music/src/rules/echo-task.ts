import { ProblemError } from '@playleaf/core/problem';
import type { RichText, TaskType } from '@playleaf/core/task';
import { inOrder, type Cell, type Passage } from '../generate/matrix.ts';
import { columns } from '../generate/meter.ts';
import { notesOf } from '../generate/notes.ts';
import type { Phrase } from '../generate/phrase.ts';
import { rowsOf } from '../generate/scales.ts';
import { record, type Recording } from '../synth/recording.ts';
import { readCells } from './piece.ts';
import { tuneInLetters, type Tonality } from './spelling.ts';

export type EchoSpec = Tonality & Phrase & { tempo: number };

/** The phrase travels as sound, so that only its first note can be read in the browser. */
export type EchoShown = Omit<EchoSpec, 'cells'> & { first: Cell; recording: Recording };

/** For each column, whether it is right. */
export type EchoDetail = boolean[];

/** Cells on a phrase's grid, played as the phrase itself is. */
export function echoPassage(grid: Omit<EchoSpec, 'cells'>, cells: Cell[]): Passage {
  const { key, scale, tempo, steps } = grid;
  return { key, scale, tempo, steps, parts: [{ instrument: 'piano', role: 'lead', cells }] };
}

function inWords(spec: EchoSpec, cells: readonly Cell[]): RichText[] {
  return [{ format: 'text', text: tuneInLetters(spec, spec.steps, cells) }];
}

function brief({ steps, key, scale }: EchoSpec): string {
  return `Rebuild a phrase of ${steps} beats in ${key} ${scale}.`;
}

export const echoTask: TaskType<EchoSpec, EchoShown, Cell[]> = {
  show({ cells, ...grid }) {
    const recording = record(notesOf(echoPassage(grid, cells)), grid.tempo, grid.steps);
    return { ...grid, first: cells[0]!, recording };
  },

  readResponse(spec, sent) {
    const cells = readCells(sent, 'response');
    const rows = rowsOf(spec.scale).slice(0, spec.rows);
    const fits = cells.every((cell) => cell.step < spec.steps && rows.includes(cell.pitch));
    if (!fits || new Set(cells.map((cell) => cell.step)).size < cells.length) {
      const message = 'An echo has at most one note in each column, all of them on the grid.';
      throw new ProblemError('music/other-grid', message, { place: 'response' });
    }
    return inOrder(cells).map(({ step, pitch }) => ({ step, pitch }));
  },

  /** The given first note earns nothing, nor does a rest, though a note put in a rest costs. */
  mark(spec, cells) {
    const pitchAt = (all: Cell[], step: number): number | undefined =>
      all.find((cell) => cell.step === step)?.pitch;
    const detail: EchoDetail = columns(spec.steps).map(
      (step) => step === 0 || pitchAt(cells, step) === pitchAt(spec.cells, step),
    );
    const counted = new Set([...spec.cells, ...cells].map((cell) => cell.step).filter(Boolean));
    return { credit: [...counted].filter((step) => detail[step]).length / counted.size, detail };
  },

  prompt: (spec) => ({ format: 'text', text: brief(spec) }),
  responseInWords: inWords,
  solution: (spec) => inWords(spec, spec.cells),
  interaction: (spec) => ({
    name: 'Echo',
    description: brief(spec),
    interactionType: 'fill-in',
    correctResponsesPattern: [tuneInLetters(spec, spec.steps, spec.cells)],
  }),
  xapiResponse: (spec, cells) => tuneInLetters(spec, spec.steps, cells),
};
