import { ProblemError } from '@playleaf/core/problem';
import * as v from 'valibot';
import { INSTRUMENTS, ROLES } from '../generate/instruments.ts';
import type { Cell, Passage } from '../generate/matrix.ts';
import { chromaticRowsOf, KEYS, SCALES } from '../generate/scales.ts';
import { say } from '../problems/say.ts';
import { STEPS, TEMPO } from '../settings.ts';

/** A passage as it is saved, shared and recorded. */
export type Piece = Passage & { version: 1 };

const MOST_CELLS = STEPS.max * 16;

function whole({ min, max }: { min: number; max: number }): v.GenericSchema<number> {
  return v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));
}

const cellsSchema = v.pipe(
  v.array(
    v.object({
      step: whole({ min: 0, max: STEPS.max - 1 }),
      pitch: whole({ min: 0, max: 15 }),
      locked: v.optional(v.boolean()),
    }),
  ),
  v.maxLength(MOST_CELLS),
  v.check(
    (cells) => new Set(cells.map(({ step, pitch }) => `${step} ${pitch}`)).size === cells.length,
    'a cell is listed twice',
  ),
);

const pieceSchema = v.pipe(
  v.object({
    version: v.literal(1, 'only version 1 is known'),
    key: v.picklist(KEYS),
    scale: v.picklist(SCALES),
    tempo: whole(TEMPO),
    steps: whole(STEPS),
    parts: v.array(
      v.object({
        instrument: v.picklist(INSTRUMENTS),
        role: v.picklist(ROLES),
        cells: cellsSchema,
      }),
    ),
  }),
  v.check(
    ({ parts }) => parts.filter((part) => part.role === 'lead').length === 1,
    'exactly one part must lead',
  ),
  v.check(
    ({ parts }) => new Set(parts.map((part) => part.instrument)).size === parts.length,
    'an instrument is listed twice',
  ),
  v.check(({ parts, steps, scale }) => {
    const rows = chromaticRowsOf(scale).length;
    return parts.every(({ cells }) => cells.every((c) => c.step < steps && c.pitch < rows));
  }, 'a cell is outside the grid'),
);

function read<T>(schema: v.GenericSchema<unknown, T>, value: unknown, place: string): T {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [issue] = result.issues;
  const path = [place, v.getDotPath(issue)].filter(Boolean).join('.');
  const message = say('badPiece', { path, detail: issue.message.slice(0, 160) });
  throw new ProblemError('music/piece', message, { place });
}

export function readPiece(value: unknown, place: string): Piece {
  return read(pieceSchema, value, place);
}

export function readCells(value: unknown, place: string): Cell[] {
  return read(cellsSchema, value, place);
}

export function pieceOf({ key, scale, tempo, steps, parts }: Passage): Piece {
  return { version: 1, key, scale, tempo, steps, parts };
}
