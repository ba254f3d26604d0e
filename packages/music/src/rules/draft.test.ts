import { readSettings } from '@playleaf/core/settings';
import { expect, it } from 'vitest';
import { leadOf } from '../generate/matrix.ts';
import { musicSettings } from '../settings.ts';
import { tune } from '../testing/recipes.ts';
import { analyse } from './analysis.ts';
import { openDraft, turnDial } from './draft.ts';

const piece = tune([0, 4, 7, 4], { key: 'D', tempo: 90 });
const settings = readSettings(musicSettings, { mode: 'compose', piece });
const draft = openDraft(settings, 'seed');
const band = ({ piece }) => piece.parts.map((part) => part.instrument);

it("opens a saved draft in place of the teacher's piece", () => {
  const saved = { version: 1, piece: tune([2]), tuning: { mood: 'menu', seed: 'mine' } };
  expect(draft.piece).toEqual(piece);
  expect(openDraft(settings, 'seed', saved)).toMatchObject({
    piece: saved.piece,
    tuning: saved.tuning,
  });
});

it('changes key and tempo without touching a note', () => {
  const turned = turnDial(turnDial(draft, { key: 'G' }, true), { tempo: 200 }, true);
  expect(turned.piece).toEqual({ ...piece, key: 'G', tempo: 200 });
});

it('gives a new mood its band and tempo, and keeps the key, the scale and the tune', () => {
  const turned = turnDial(draft, { mood: 'combat' }, true);
  expect(band(turned)).toEqual(['violin', 'guitar', 'drums', 'cymbals']);
  expect(turned.piece).toMatchObject({ key: 'D', scale: 'major', tempo: 220 });
  expect(leadOf(turned.piece).cells).toEqual(leadOf(piece).cells);
});

it('lets a new seed write the tune only where the teacher allows it', () => {
  const duo = turnDial(draft, { instruments: 'piano bells' }, false);
  const [kept, written] = [false, true].map((writes) => turnDial(duo, { seed: 'other' }, writes));
  expect(band(kept)).toEqual(['piano', 'bells']);
  expect(leadOf(kept.piece).cells).toEqual(leadOf(piece).cells);
  expect(kept.piece.parts[1]).not.toEqual(duo.piece.parts[1]);
  expect(leadOf(written.piece).cells).toHaveLength(11);
});

it('analyses a tune against its chords', () => {
  const passage = { ...tune([0, 2, 5, null, 7, 4]), chords: Array(16).fill(0) };
  expect(analyse(passage)).toEqual({ strong: 3, fitting: 2, meanLeap: 2.5, endsAtHome: false });
});
