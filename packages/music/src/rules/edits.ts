import type { Instrument } from '../generate/instruments.ts';
import { inOrder, leadOf, type Cell } from '../generate/matrix.ts';
import { generatePassage } from '../generate/passage.ts';
import type { Recipe } from '../generate/recipe.ts';
import { rowsOf, type Scale } from '../generate/scales.ts';
import { splitSeed } from '../generate/seeds.ts';
import { pieceOf, type Piece } from './piece.ts';

type Place = { step: number; pitch: number };

export function isAt(cell: Place, place: Place): boolean {
  return cell.step === place.step && cell.pitch === place.pitch;
}

function withCells(piece: Piece, instrument: Instrument, change: (cells: Cell[]) => Cell[]): Piece {
  const parts = piece.parts.map((part) =>
    part.instrument === instrument ? { ...part, cells: inOrder(change(part.cells)) } : part,
  );
  return { ...piece, parts };
}

/** Empties or fills a cell of a tune, which has one note to a column. */
export function toggleInTune(cells: readonly Cell[], cell: Cell): Cell[] {
  if (cells.some((one) => isAt(one, cell))) return cells.filter((one) => !isAt(one, cell));
  return inOrder([...cells.filter((one) => one.step !== cell.step), cell]);
}

/** A note that the learner places is locked. An accompaniment may have chords. */
export function toggleCell(piece: Piece, instrument: Instrument, place: Place): Piece {
  const placed = { step: place.step, pitch: place.pitch, locked: true };
  return withCells(piece, instrument, (cells) => {
    if (instrument === leadOf(piece).instrument) return toggleInTune(cells, placed);
    const others = cells.filter((cell) => !isAt(cell, place));
    return others.length < cells.length ? others : [...cells, placed];
  });
}

export function toggleLock(piece: Piece, instrument: Instrument, place: Place): Piece {
  return withCells(piece, instrument, (cells) =>
    cells.map(({ locked, ...cell }) =>
      Boolean(locked) === isAt(cell, place) ? cell : { ...cell, locked: true },
    ),
  );
}

export function clearPart(piece: Piece, instrument: Instrument): Piece {
  return withCells(piece, instrument, () => []);
}

/** Every note keeps its row, so the tune keeps its shape. A note between rows moves down. */
export function changeScale(piece: Piece, scale: Scale): Piece {
  const [from, to] = [rowsOf(piece.scale), rowsOf(scale)];
  const move = (cells: Cell[]): Cell[] =>
    cells
      .map((cell) => ({ ...cell, pitch: to[from.findLastIndex((row) => row <= cell.pitch)]! }))
      .filter((cell, index, all) => all.findIndex((other) => isAt(other, cell)) === index);
  return { ...piece, scale, parts: piece.parts.map((p) => ({ ...p, cells: move(p.cells) })) };
}

/**
 * Writes everything that is not locked again, for the recipe's ensemble. The tune passes to the
 * first instrument. With `keepTune`, only the accompaniment is written, to fit the whole tune.
 */
export function regenerate(piece: Piece, recipe: Recipe, seed: string, keepTune: boolean): Piece {
  const { key, scale, tempo, steps } = piece;
  const lead = recipe.ensemble[0]!;
  const tune = leadOf(piece).cells;
  const lockedOf = (cells: Cell[]): Cell[] => cells.filter((cell) => cell.locked);
  const backing = piece.parts.filter((part) => part.role !== 'lead');
  const locks = {
    ...Object.fromEntries(backing.map((part) => [part.instrument, lockedOf(part.cells)])),
    [lead]: keepTune ? tune : lockedOf(tune),
  };
  // A piece is always the first passage of a seed: the first instrument leads and it ends at home.
  const first = splitSeed(seed).index === 0 ? seed : `${seed}#1`;
  const fresh = pieceOf(generatePassage({ ...recipe, key, scale, tempo, steps }, first, locks));
  return keepTune ? withCells(fresh, lead, () => tune) : fresh;
}

/** An accompaniment that waits for its tune. */
export function blankPiece(recipe: Recipe, seed: string): Piece {
  const parts = [{ instrument: recipe.ensemble[0]!, role: 'lead' as const, cells: [] }];
  return regenerate(pieceOf({ ...recipe, parts }), recipe, seed, true);
}
