import { readSettings } from '@playleaf/core/settings';
import { expect, it } from 'vitest';
import { exploreGame } from './game.ts';
import { disksFor, generateRound } from './generate/round.ts';
import { exploreSettings } from './settings.ts';

const read = (values) => readSettings(exploreSettings, values);

it.each([
  [{ terrain: 'rooms', rooms: 3, disks: 4 }, 'explore/too-many-disks'],
  [{ kit: '{"name": "Not a list"}' }, 'explore/bad-kit'],
  [{ kit: '[{"name": "No plan"}]' }, 'explore/bad-room'],
])('refuses %j when the activity is saved', async (values, code) => {
  await expect(exploreGame.prepare(read(values), [])).rejects.toMatchObject({ code });
});

it('believes a win only if every question was solved', () => {
  const judge = (...solved) =>
    exploreGame.judge(
      {},
      { outcome: 'won' },
      solved.map((one) => ({ solved: one })),
    );
  expect([judge(true, true), judge(true, false)]).toEqual(['won', 'left']);
});

it.each([
  [{}, 3, 3],
  [{}, 20, 8],
  [{ disks: 12 }, 20, 12],
  [{ disks: 12 }, 4, 4],
  [{ terrain: 'rooms', rooms: 3 }, 6, 2],
])('with %j puts %i sections on %i disks', (values, sections, disks) => {
  expect(disksFor(read(values), sections)).toBe(disks);
});

it('gives each round its own map, and the same one again', () => {
  const [first, second, again] = [0, 1, 1].map((round) => generateRound(read({}), 'a', round));
  expect(second.rows).not.toEqual(first.rows);
  expect(again).toEqual(second);
});
