import { afterEach, expect, test, vi } from 'vitest';
import { BLANK_DRAFT, draftOf, DraftShelf } from './draft.ts';

afterEach(() => vi.unstubAllGlobals());

const refuse = () => {
  throw new Error('Access is denied');
};
const refusing = { getItem: refuse, setItem: refuse, removeItem: refuse };

test('a frame with no storage keeps its draft in its history entry, beside the launch', () => {
  const history = { state: { token: 'abc' }, replaceState: (state) => (history.state = state) };
  vi.stubGlobal('history', history);
  vi.stubGlobal('sessionStorage', refusing);
  const draft = { ...BLANK_DRAFT, game: 'maze' };
  expect(new DraftShelf('one', true).write(draft)).toBe(true);
  expect([new DraftShelf('one', true).read(), new DraftShelf('two', true).read()]).toEqual([
    draft,
    undefined,
  ]);
  new DraftShelf('one', true).clear();
  expect([new DraftShelf('one', true).read(), history.state.token]).toEqual([undefined, 'abc']);
});

test('a draft that cannot be kept says so, and a damaged or newer one is not opened', () => {
  for (const stored of ['{', '{"version": 2}']) {
    vi.stubGlobal('localStorage', { ...refusing, getItem: () => stored });
    const shelf = new DraftShelf('', false);
    expect([shelf.write(BLANK_DRAFT), shelf.read()]).toEqual([false, undefined]);
  }
});

test('a copy is a new activity without the dates of the original', () => {
  const grading = {
    counts: 'last',
    attemptLimit: 2,
    opensAt: null,
    closesAt: '2030-01-01T00:00:00Z',
  };
  const activity = {
    id: 'a',
    revisionId: 'r',
    title: 'Sums',
    game: 'maze',
    settings: {},
    questions: [],
    grading,
  };
  const copy = draftOf(activity, 'copy');
  expect([copy.saved, copy.grading]).toEqual([undefined, { ...grading, closesAt: null }]);
  expect(draftOf(activity, 'edit')).toMatchObject({ saved: { id: 'a', revisionId: 'r' }, grading });
});
