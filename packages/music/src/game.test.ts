import { readSettings } from '@playleaf/core/settings';
import { describe, expect, it } from 'vitest';
import { musicGame } from './game.ts';
import { composeTask } from './rules/compose-task.ts';
import { echoTask } from './rules/echo-task.ts';
import { musicSettings } from './settings.ts';
import { samplesOf } from './synth/recording.ts';
import { transcribe } from './testing/listening.ts';
import { tune } from './testing/recipes.ts';

function setup(values, secret = 'secret') {
  const settings = musicGame.prepare(readSettings(musicSettings, values), []);
  return { settings, seed: 'seed', secret, bank: [] };
}
const specOf = (values, slot = 0, secret) => musicGame.task(setup(values, secret), slot, []).spec;

it('has nothing to mark while listening, one piece, or as many phrases as asked', () => {
  const slots = (mode) => musicGame.slotCount(setup({ mode, count: 4 }));
  expect(['listen', 'compose', 'echo'].map(slots)).toEqual([0, 1, 4]);
});

it.each([
  [{ instruments: 'harp' }, 'instruments'],
  [{ mode: 'compose', goals: 'pitches 9' }, 'goals'],
  [{ mode: 'compose', piece: { ...tune([0]), version: 2 } }, 'piece'],
])('refuses %j before play', (values, place) => {
  expect(() => setup(values)).toThrow(expect.objectContaining({ place }));
});

describe('compose', () => {
  const spec = specOf({ mode: 'compose', goals: 'in-scale, end-on-tonic, pitches 4, motif 3' });
  const credit = (piece, to = spec) =>
    composeTask.mark(to, composeTask.readResponse(to, piece, '')).credit;

  it('gives each goal an equal share', () => {
    expect(credit(tune([0, 2, 4, 2, 4, 5, 0]))).toBe(1);
    expect(credit(tune([0, 2, 4, 2, 4, 5, 6]))).toBe(0.5);
    expect(credit(tune([0]))).toBe(0);
  });

  it('accepts any tune in any key where there are no goals', () => {
    const free = specOf({ mode: 'compose', goals: 'none' });
    expect(credit(tune([2, 2, 3, 2], { key: 'E', scale: 'minor' }), free)).toBe(1);
    expect(credit(tune([]), free)).toBe(0);
  });

  it("takes the grid from the teacher's piece", () => {
    const piece = tune([0, 3], { key: 'A', scale: 'minor', steps: 8 });
    expect(specOf({ mode: 'compose', piece })).toMatchObject({
      key: 'A',
      scale: 'minor',
      steps: 8,
    });
  });

  it.each([
    ['another scale', tune([0, 2, 3, 0], { scale: 'minor' })],
    ['another size', tune([0, 2, 4, 0], { steps: 32 })],
    ['a cell off the grid', tune([0, 2, 4, 14])],
    ['half a semitone', tune([0, 2, 4, 0.5])],
    ['no tune', tune([], { parts: [] })],
    ['text', 'C D E'],
  ])('refuses %s', (_, piece) => {
    expect(() => credit(piece)).toThrow(expect.objectContaining({ place: 'response' }));
  });

  it('puts the whole piece in the record', () => {
    const piece = tune([0, 2, 4, 0]);
    expect(JSON.parse(composeTask.xapiResponse(spec, piece))).toEqual(piece);
  });
});

describe('echo', () => {
  const cellsOf = (pitches) => tune(pitches).parts[0].cells;
  const spec = {
    ...specOf({ mode: 'echo' }),
    steps: 5,
    rows: 5,
    cells: cellsOf([0, 2, null, 7, 4]),
  };

  it.each([
    [[0, 2, null, 7, 4], 1],
    [[0, 2, null, 7, 5], 2 / 3],
    [[0, 2, 2, 7, 4], 3 / 4],
    [[0], 0],
    [[], 0],
  ])('gives %j a credit of %d', (pitches, credit) => {
    const response = echoTask.readResponse(spec, cellsOf(pitches), '');
    expect(echoTask.mark(spec, response).credit).toBe(credit);
  });

  it('refuses a column filled with guesses', () => {
    const guesses = [2, 4].map((pitch) => ({ step: 1, pitch }));
    expect(() => echoTask.readResponse(spec, guesses, '')).toThrow('at most one note');
  });

  it('grows longer and wider from phrase to phrase', () => {
    const sizes = (difficulty) =>
      [0, 1, 2, 3]
        .map((slot) => specOf({ mode: 'echo', count: 4, difficulty }, slot))
        .map(({ steps, rows }) => `${steps}x${rows}`);
    expect(sizes('easy')).toEqual(['3x3', '4x3', '4x5', '5x5']);
    expect(sizes('hard')).toEqual(['6x5', '7x7', '8x7', '8x7']);
  });

  it('draws its phrases from the secret and keeps those of a known one', () => {
    const hard = (secret) => specOf({ mode: 'echo', difficulty: 'hard' }, 5, secret);
    expect(hard('one')).not.toEqual(hard('two'));
    expect(echoTask.solution(hard('one'))[0].text).toMatchInlineSnapshot(`"C A G A A F D C"`);
  });

  it('sends the phrase as sound, from which it can be written down, and not as notes', () => {
    for (let slot = 0; slot < 12; slot++) {
      const hard = specOf({ mode: 'echo', difficulty: 'hard', count: 12 }, slot);
      const { recording, ...readable } = echoTask.show(hard, '');
      const { cells, ...grid } = hard;
      expect(readable).toEqual({ ...grid, first: cells[0] });
      const heard = transcribe(samplesOf(recording), recording.rate, hard.steps);
      expect(cellsOf(heard.map((midi) => midi && midi - 72))).toEqual(cells);
    }
  });
});
