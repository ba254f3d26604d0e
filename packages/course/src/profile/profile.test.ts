import { CLOTHES, HATS } from '@playleaf/shell/player';
import { expect, test } from 'vitest';
import { itemsFor } from '../rules/items.ts';
import { Keeper } from './keeper.ts';
import { experienceFor, levelOf, playerOf, readProfile } from './profile.ts';
import { payRewards } from './rewards.ts';
import { offerOf, takeOff, wear } from './shop.ts';

const fresh = readProfile(null);
const loops = (share, state = 'started') => [
  {
    id: 'loops',
    name: 'Loops',
    share,
    state,
    reward: { coins: 45, experience: 100, item: 'wand' },
  },
];

test('rewards are paid once, for the best grade, and add up to the whole', () => {
  const third = payRewards(fresh, 'Python', loops(1 / 3));
  expect(third).toMatchObject({ coins: 15, experience: 33, owned: [] });
  expect(payRewards(third, 'Python', loops(1 / 3))).toEqual(third);
  expect(payRewards(third, 'Python', loops(0))).toEqual(third);
  const whole = payRewards(third, 'Python', loops(1, 'passed'));
  expect(whole).toMatchObject({ coins: 45, experience: 100, owned: ['wand'] });
  expect(payRewards(whole, 'Another course', loops(1, 'passed'))).toMatchObject({
    coins: 90,
    owned: ['wand'],
  });
});

test('a stored profile is read, and not paid again', () => {
  const stored = {
    version: 1,
    avatar: { name: 'Pixel', skin: 4, face: 'wink', hat: 'cap' },
    coins: 15,
    experience: 100,
    owned: ['cap', 'wand'],
    paid: [['4f0b5e87fd', 100]],
  };
  expect(payRewards(readProfile(stored), 'Python', loops(1, 'passed'))).toEqual(stored);
});

test('a profile stays within 32 kB, however many skills are played', () => {
  const skills = Array.from({ length: 3000 }, (_, id) => ({ ...loops(1)[0], id }));
  expect(JSON.stringify(payRewards(fresh, '', skills)).length).toBeLessThan(32 * 1024);
});

test('a damaged field costs only itself', () => {
  const read = readProfile({
    avatar: { name: 'Bo', skin: 99, hat: 'wand' },
    coins: -5,
    experience: 120,
    owned: ['cap', 'jetpack'],
    paid: 3,
  });
  expect(read).toEqual({
    ...fresh,
    avatar: { name: 'Bo', skin: 2, face: 'smile' },
    experience: 120,
    owned: ['cap'],
  });
  for (const junk of [[], 'text', 7]) expect(readProfile(junk)).toEqual(fresh);
});

test('each level starts exactly at its threshold', () => {
  expect([1, 2, 3, 4].map(experienceFor)).toEqual([0, 100, 300, 600]);
  for (let level = 2; level < 500; level++) {
    expect([levelOf(experienceFor(level) - 1), levelOf(experienceFor(level))]).toEqual([
      level - 1,
      level,
    ]);
  }
});

test('an item is paid for once, and boosts only while it is worn', () => {
  const rich = { ...fresh, coins: 125 };
  expect([offerOf(fresh, 'cap'), offerOf(rich, 'wizard')]).toEqual(['dear', 'level']);
  expect([wear(fresh, 'cap'), wear(rich, 'wizard')]).toEqual([fresh, rich]);
  const dressed = ['cap', 'cap', 'helmet', 'tunic'].reduce(wear, rich);
  expect([dressed.coins, playerOf(dressed).boosts]).toEqual([5, { health: 2, speed: 0, power: 0 }]);
  const changed = takeOff(wear(dressed, 'cap'), 'tunic');
  expect([changed.coins, playerOf(changed).boosts]).toEqual([5, { health: 0, speed: 1, power: 0 }]);
});

test('the shop has every hat and garment that the hero can wear', () => {
  expect([itemsFor('hat').sort(), itemsFor('clothes').sort()]).toEqual([
    HATS.toSorted(),
    CLOTHES.toSorted(),
  ]);
});

test('changes build on what another tab stored, and on each other', async () => {
  let stored = { ...fresh, coins: 75 };
  const referee = {
    readProfile: async () => stored,
    writeProfile: async (profile) => void (stored = profile),
  };
  const [one, other] = [new Keeper(referee), new Keeper(referee)];
  await other.change((profile) => profile);
  await one.change((profile) => wear(profile, 'cap'));
  await Promise.all(
    ['wrench', 'tunic'].map((name) => other.change((profile) => wear(profile, name))),
  );
  expect(stored).toMatchObject({ coins: 10, owned: ['cap', 'wrench'] });
});
