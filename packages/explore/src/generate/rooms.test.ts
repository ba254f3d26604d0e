import { Random } from '@playleaf/core/random';
import { describe, expect, it } from 'vitest';
import { checkRooms } from '../testing/check-level.ts';
import { fingerprint, SEEDS } from '../testing/seeds.ts';
import { generateRooms } from './rooms.ts';
import { KIT } from './rooms/kit.ts';
import { readKit } from './rooms/read-kit.ts';

function settingsFor(index) {
  const random = new Random(`settings ${index}`);
  const rooms = index % 100 === 1 ? 200 : random.pick([2, 3, 4, 12, 12, random.int(2, 40)]);
  const most = Math.min(24, rooms - 1);
  return {
    seed: `seed ${index}`,
    rooms,
    disks: random.pick([1, most, random.int(1, most)]),
    theme: random.pick(['dungeon', 'space', 'forest']),
    difficulty: random.pick(['easy', 'medium', 'hard']),
  };
}

const plan = [
  '####..####',
  '#l......l#',
  '#........#',
  '#..~~~~..#',
  '#..~~~~...',
  '#.........',
  '#...*..g.#',
  '#........#',
  '#p......p#',
  '##########',
];

describe('generateRooms', () => {
  it(`keeps every rule over ${SEEDS} seeds, with extreme settings`, () => {
    for (let index = 0; index < SEEDS; index++) {
      const settings = settingsFor(index);
      expect(checkRooms(generateRooms(settings), settings), JSON.stringify(settings)).toEqual([]);
    }
  });

  it('gives released seeds the level they always had', () => {
    const levels = [
      { seed: 'week-3' },
      { seed: 'b', rooms: 40, theme: 'space', difficulty: 'hard' },
    ];
    expect(levels.map((settings) => fingerprint(generateRooms(settings)))).toMatchInlineSnapshot(`
      [
        "1953c7fd1a970a9e",
        "71d1fd553b634c36",
      ]
    `);
  });

  it('uses every shape and every grade of loot, and only designs that suit', () => {
    const level = generateRooms({ seed: 'a', rooms: 150, theme: 'space', difficulty: 'easy' });
    const names = new Set(level.rooms.map(({ name }) => name));
    expect(names).toContain('Laboratory');
    expect(names).not.toContain('Reactor');
    expect(names).not.toContain('Orchard');
    expect(new Set(level.rooms.map(({ shape }) => shape))).toEqual(
      new Set(['start', 'straight', 'elbow', 'tee', 'cross']),
    );
    const loot = level.items.flatMap((item) => item.loot ?? []);
    expect(new Set(loot)).toEqual(new Set(['common', 'uncommon', 'rare']));
  });

  it("grows with a designer's own rooms", () => {
    const settings = { seed: 'own', rooms: 30, disks: 5, kit: [{ name: 'Baths', plan }] };
    const level = generateRooms(settings);
    expect(level.rooms.map(({ name }) => name)).toContain('Baths');
    expect(checkRooms(level, settings)).toEqual([]);
  });

  it('refuses more disks than rooms to hide them in', () => {
    expect(() => generateRooms({ rooms: 3, disks: 3 })).toThrow('"disks" can be at most 2');
  });
});

describe('readKit', () => {
  it('accepts the built-in kit', () => {
    expect(readKit(KIT)).toEqual(KIT);
  });

  it.each([
    [{ plan: undefined }, '"plan" must be a list of 10 rows'],
    [{ plan: plan.slice(1) }, '"plan" must be a list of 10 rows'],
    [{ plan: plan.with(2, '#...?....#') }, '"?" is not a sign'],
    [{ plan: plan.with(0, '####.#####') }, 'Row 1, column 5 is floor on the rim'],
    [{ plan: plan.with(0, '####g.####') }, 'Move g and * out of the doorways'],
    [{ plan: plan.with(6, '#........#') }, 'It needs exactly one *'],
    [{ plan: plan.with(7, '##########') }, 'Row 9, column 3 cannot be reached'],
    [{ start: true }, 'A start room needs at least three doorways'],
    [{ themes: ['sea'] }, '"themes" must be a list from dungeon, space, forest'],
  ])('says what is wrong with %j', (change, sentence) => {
    const kit = [KIT[0], { name: 'Baths', plan, ...change }];
    expect(() => readKit(kit)).toThrow(`Room 2 of "kit": ${sentence}`);
  });
});

describe('the room checker', () => {
  const settings = { seed: 'broken', rooms: 30, disks: 5 };
  const level = generateRooms(settings);
  const chestless = { ...level, items: level.items.filter(({ kind }) => kind !== 'chest') };

  it.each([
    ['every cap holds a chest', chestless],
    ['just the doorways that meet a wall hold a chest', chestless],
    ['no doorway opens on nothing', { ...level, caps: level.caps.slice(1) }],
    ['rooms never overlap', { ...level, caps: [...level.caps, { ...level.caps[0] }] }],
    ['the goal is farthest', { ...level, exit: level.rooms[1].spot }],
    ['the number of rooms', { ...level, rooms: level.rooms.slice(0, -1) }],
  ])('notices a breach of "%s"', (rule, broken) => {
    expect(checkRooms(broken, settings)).toContain(rule);
  });
});
