import { createHash } from 'node:crypto';
import { describe, expect, it } from 'vitest';
import { measureStyle } from '../testing/measures.ts';
import { recipe } from '../testing/recipes.ts';
import { leadOf } from './matrix.ts';
import { MOODS } from './moods.ts';
import { generateMusic } from './music.ts';
import { generatePassage } from './passage.ts';
import { SCALES } from './scales.ts';
import { nextSeed } from './seeds.ts';

const range = (length) => Array.from({ length }, (_, index) => index);
const digest = (value) =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);

describe('generateMusic', () => {
  it('keeps the music of known seeds', () => {
    const cases = [
      ...MOODS.map((mood) => ({ mood })),
      { style: 'random' },
      { steps: 9, scale: 'minor-pentatonic', key: 'A', density: 30, instruments: 'violin piano' },
    ];
    expect(cases.map((one) => digest(generateMusic({ seed: 'week-3', ...one }))))
      .toMatchInlineSnapshot(`
        [
          "d1024a78ae541430",
          "f72183b38b660715",
          "54de469c74e2e3d4",
          "7200e9c627892b48",
          "b2de50d9f4ab7afa",
          "84f7364f339ebdf0",
        ]
      `);
  });

  it('plays a column every half second, and faster in combat', () => {
    expect(generateMusic({ seed: 'a' }).tempo).toBe(120);
    expect(generateMusic({ seed: 'a', mood: 'combat' }).tempo).toBeGreaterThan(120);
    expect(generateMusic({ seed: 'a', mood: 'combat', tempo: 90 }).tempo).toBe(90);
  });

  it('lasts as many bars as asked, also when that ends inside a matrix', () => {
    const { notes, length } = generateMusic({ seed: 'a', bars: 6 });
    expect(length).toBe(24);
    expect(Math.max(...notes.map((note) => note.step + note.length))).toBe(24);
  });

  it('reproduces any passage from its own seed', () => {
    const third = generateMusic({ seed: 'rain', bars: 12 }).notes.filter(({ step }) => step >= 32);
    const alone = generateMusic({ seed: nextSeed(nextSeed('rain')), bars: 4 }).notes;
    expect(nextSeed(nextSeed('rain'))).toBe('rain#3');
    expect(alone).toEqual(third.map((note) => ({ ...note, step: note.step - 32 })));
  });

  it.each([
    ['D', 'major', [2, 4, 6, 7, 9, 11, 1]],
    ['A', 'minor', [9, 11, 0, 2, 4, 5, 7]],
    ['G', 'mixolydian', [7, 9, 11, 0, 2, 4, 5]],
    ['F', 'lydian', [5, 7, 9, 11, 0, 2, 4]],
    ['D', 'dorian', [2, 4, 5, 7, 9, 11, 0]],
    ['F#', 'pentatonic', [6, 8, 10, 1, 3]],
    ['Eb', 'minor-pentatonic', [3, 6, 8, 10, 1]],
  ])('uses the notes of %s %s and no others', (key, scale, classes) => {
    const { notes } = generateMusic({ seed: 'a', key, scale, bars: 64 });
    expect(new Set(notes.map((note) => note.midi % 12))).toEqual(new Set(classes));
  });

  it.each([
    [{ mood: 'sad' }, '"mood" must be one of menu, explore, combat, focus, not "sad".'],
    [{ bars: 0 }, '"bars" must be a whole number from 1 to 10000, not "0".'],
    [{ instruments: 'piano kazoo' }, 'mandolin, violin, not "kazoo".'],
    [{ instruments: ',' }, 'not ","'],
  ])('refuses %j', (options, message) => {
    expect(() => generateMusic(options)).toThrow(message);
  });
});

describe('a passage', () => {
  it.each([
    ['menu', ['bells', 'cymbals']],
    ['explore', ['drums', 'bells', 'shakers']],
    ['focus', ['piano', 'guitar', 'mandolin']],
    ['combat', ['drums', 'guitar', 'violin', 'cymbals']],
  ])('of %s has two instruments or more, and passes the lead on', (mood, ensemble) => {
    const passages = range(40).map((n) => generatePassage(recipe({ mood }), `a#${n + 1}`));
    const leads = passages.map((passage) => leadOf(passage).instrument);
    expect(new Set(leads)).toEqual(new Set(ensemble));
    expect(leads.filter((lead, n) => lead === leads[n - 1])).toEqual([]);
    for (const { parts } of passages) {
      expect(parts.filter((part) => part.cells.length > 0).length).toBeGreaterThanOrEqual(2);
    }
  });

  it.each(['musical', 'random'])('in the %s style is as dense as asked', (style) => {
    for (const [density, cells] of [
      [5, 6],
      [10, 11],
      [25, 28],
      [50, 56],
      [100, 112],
    ]) {
      for (const part of generatePassage(recipe({ style, density }), 'a').parts) {
        expect(new Set(part.cells.map(({ step, pitch }) => `${step} ${pitch}`)).size).toBe(cells);
      }
    }
  });

  it('has a tune in every bar that ends at home, at any size and in any scale', () => {
    for (const steps of range(25).map((n) => n + 8)) {
      for (const [scale, density] of SCALES.flatMap((one) => [
        [one, 5],
        [one, 11],
      ])) {
        const seed = `${steps}${scale}`;
        const options = { seed, steps, scale, density, instruments: 'piano', bars: 11 };
        const { notes: all, beatsPerBar } = generateMusic(options);
        const notes = all.filter((note) => note.step < steps);
        const bars = new Set(notes.map((note) => Math.floor(note.step / beatsPerBar)));
        expect(bars.size).toBe(Math.ceil(steps / beatsPerBar));
        expect(notes.at(-1).midi % 12).toBe(0);
      }
    }
  });

  it('does not come again in two hours of one seed', () => {
    const music = range(900).map((n) => generatePassage(recipe(), `a#${n + 1}`).parts);
    expect(new Set(music.map((parts) => JSON.stringify(parts))).size).toBe(900);
  });

  it('is written around locked cells, even ones outside the scale', () => {
    const locked = [
      { step: 0, pitch: 6, locked: true },
      { step: 15, pitch: 11, locked: true },
    ];
    for (const n of range(50)) {
      const { cells } = leadOf(generatePassage(recipe(), `s${n}`, { piano: locked }));
      expect(cells.filter(({ step }) => step === 0 || step === 15)).toEqual(locked);
      expect(cells).toHaveLength(11);
    }
  });
});

it("takes up the learner's first bar as its motif", () => {
  const rows = [0, 2, 4, 5, 7, 9, 11];
  const piano = [4, 0, 4, 5].map((pitch, step) => ({ step, pitch, locked: true }));
  const echoes = range(100).filter((n) => {
    const { cells } = leadOf(generatePassage(recipe({ density: 13 }), `s${n}`, { piano }));
    const [first, ...rest] = cells.slice(4, 8).map((cell) => rows.indexOf(cell.pitch));
    return `${rest.map((row) => row - first)}` === '-2,0,1';
  });
  expect(echoes.length).toBeGreaterThan(50);
});

describe('over 1,000 seeds', () => {
  const musical = measureStyle(recipe(), 1000);
  const random = measureStyle(recipe({ style: 'random' }), 1000);

  it('the musical style has chord tones, steps, a motif and a cadence', () => {
    expect(musical).toMatchObject({ chordTones: 1, endsOnTonic: 1, repeatedPassages: 0 });
    expect(musical.stepwise).toBeGreaterThan(0.6);
    expect(musical.meanLeap).toBeLessThan(2.6);
    expect(musical.motifReturns).toBeGreaterThan(0.4);
  });

  it('the random style has none of them beyond chance', () => {
    expect(random.chordTones).toBeCloseTo(3 / 7, 1);
    expect(random.meanLeap).toBeGreaterThan(3.8);
    expect(random.motifReturns).toBeLessThan(0.02);
  });
});
