import { expect, it } from 'vitest';
import { leadOf } from '../generate/matrix.ts';
import { recipe, tune } from '../testing/recipes.ts';
import { blankPiece, changeScale, regenerate, toggleCell, toggleLock } from './edits.ts';
import { commit, redo, startHistory, undo } from './history.ts';
import { readPiece } from './piece.ts';
import { tuneInLetters } from './spelling.ts';

const blank = blankPiece(recipe(), 'a');
const place = (piece, instrument, ...cells) =>
  cells.reduce((now, [step, pitch]) => toggleCell(now, instrument, { step, pitch }), piece);

it('starts with an accompaniment and no tune, whatever the seed', () => {
  for (const piece of [blank, blankPiece(recipe(), 'a#3')]) {
    expect(piece.parts.map((part) => [part.role, part.cells.length])).toEqual([
      ['lead', 0],
      ['arpeggio', 11],
      ['offbeat', 11],
    ]);
  }
});

it('keeps one note to a column in the tune, and takes it away on a second press', () => {
  const piece = place(blank, 'piano', [0, 4], [0, 7], [1, 2], [1, 2]);
  expect(leadOf(piece).cells).toEqual([{ step: 0, pitch: 7, locked: true }]);
});

it('allows chords in an accompaniment', () => {
  const { cells } = place(blank, 'guitar', [0, 2], [0, 11]).parts[1];
  expect(cells.filter((cell) => cell.step === 0).map((cell) => cell.pitch)).toEqual([0, 2, 11]);
});

it('generates around locked notes and over the others', () => {
  const placed = place(place(blank, 'piano', [3, 11], [15, 9]), 'guitar', [0, 11]);
  const piece = regenerate(
    toggleLock(placed, 'piano', { step: 15, pitch: 9 }),
    recipe(),
    'b',
    false,
  );
  const locked = piece.parts.map((part) => part.cells.filter((cell) => cell.locked));
  expect(locked.map((cells) => cells.map(({ step, pitch }) => [step, pitch]))).toEqual([
    [[3, 11]],
    [[0, 11]],
    [],
  ]);
  expect(leadOf(piece).cells).toHaveLength(11);
  expect(leadOf(piece).cells.at(-1)).toEqual({ step: 14, pitch: 0 });
  expect(readPiece(piece, 'piece')).toEqual(piece);
});

it('hands the tune unchanged to the first instrument of another mood', () => {
  const start = tune([0, 2, null, 7]);
  const piece = regenerate(start, recipe({ mood: 'combat' }), 'b', true);
  expect(leadOf(piece)).toEqual({ ...leadOf(start), instrument: 'violin' });
  expect(piece).toMatchObject({ scale: 'major', tempo: 120 });
});

it('keeps each note on its row in another scale', () => {
  const { cells } = leadOf(changeScale(tune([0, 4, 6, 11]), 'minor-pentatonic'));
  expect(cells.map((cell) => cell.pitch)).toEqual([0, 5, 7, 15]);
});

it('undoes and redoes, and forgets the future after a new edit', () => {
  const history = undo(commit(commit(startHistory('a'), 'b'), 'c'));
  expect([history.present, redo(history).present]).toEqual(['b', 'c']);
  expect(undo(undo(history)).present).toBe('a');
  expect(redo(commit(history, 'd')).present).toBe('d');
});

it.each([
  ['F', 'major', [0, 5, 6, null, 11], 'F B♭ B – E'],
  ['E', 'major', [0, 2, 4, 6, 11], 'E F♯ G♯ A♯ D♯'],
  ['Gb', 'major', [0, 5, 7, 11, 12], 'G♭ C♭ D♭ F G♭'],
  ['Db', 'minor', [0, 3, 8, 10, 12], 'D♭ F♭ A C♭ D♭'],
])('spells %s %s as musicians do', (key, scale, pitches, letters) => {
  expect(tuneInLetters({ key, scale }, 5, leadOf(tune(pitches)).cells)).toBe(letters);
});
