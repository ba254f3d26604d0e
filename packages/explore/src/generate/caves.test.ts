import { Random } from '@playleaf/core/random';
import { describe, expect, it } from 'vitest';
import { checkCaves } from '../testing/check-level.ts';
import { fingerprint, SEEDS, withTile } from '../testing/seeds.ts';
import { diskCapacity } from './capacity.ts';
import { generateCaves } from './caves.ts';
import { scatterRock, smooth } from './caves/automaton.ts';

/** Half of the seeds get usual settings, and the rest the ends of each range. */
function settingsFor(index) {
  const random = new Random(`settings ${index}`);
  const seed = `seed ${index}`;
  const difficulty = random.pick(['easy', 'medium', 'hard']);
  if (index % 2 === 0) {
    return { seed, difficulty, width: 60, height: 45, fill: random.int(45, 49), disks: 5 };
  }
  const side = () => random.pick([16, 16, 17, 20, 24, random.int(16, 90)]);
  const width = index % 50 === 1 || index % 200 === 5 ? 512 : side();
  const height = index % 50 === 3 || index % 200 === 5 ? 512 : side();
  const most = diskCapacity({ width, height });
  return {
    seed,
    difficulty,
    width,
    height,
    fill: random.pick([0, 30, 47, 55, 62, 75, 100]),
    disks: random.pick([1, most, most, random.int(1, most)]),
    octaves: random.pick([1, 8]),
    lacunarity: random.pick([1, 4]),
    persistence: random.pick([0, 1]),
  };
}

describe('generateCaves', () => {
  it(`keeps every rule over ${SEEDS} seeds, with extreme settings`, () => {
    for (let index = 0; index < SEEDS; index++) {
      const settings = settingsFor(index);
      expect(checkCaves(generateCaves(settings), settings), JSON.stringify(settings)).toEqual([]);
    }
  });

  it('gives released seeds the level they always had', () => {
    const levels = [{ seed: 'week-3' }, { seed: 'b', width: 128, height: 90, fill: 55, disks: 9 }];
    expect(levels.map((settings) => fingerprint(generateCaves(settings)))).toMatchInlineSnapshot(`
      [
        "8e5324c5dab03de7",
        "368706f9bd48daf0",
      ]
    `);
  });

  it('keeps a wall with 4 wall neighbours, and walls in a floor with 5', () => {
    const tiles = scatterRock(40, 30, 47, new Random('rule'));
    const before = tiles.rows();
    smooth(tiles, 1);
    const expected = before.map((row, y) =>
      row.replace(/./g, (sign, x) => {
        if (x === 0 || y === 0 || x === 39 || y === 29) return '#';
        const around = before[y - 1].slice(x - 1, x + 2) + before[y + 1].slice(x - 1, x + 2);
        const walls = (around + row[x - 1] + row[x + 1]).replaceAll('.', '').length;
        return walls >= (sign === '#' ? 4 : 5) ? '#' : '.';
      }),
    );
    expect(tiles.rows()).toEqual(expected);
  });

  it('gives the largest map the character of a small one', () => {
    const character = (size, seeds) => {
      const text = Array.from({ length: seeds }, (_, seed) =>
        generateCaves({ seed: `${seed}`, width: size, height: size })
          .rows.slice(6, -6)
          .map((row) => row.slice(6, -6))
          .join(''),
      ).join('');
      const share = (pattern) => text.match(pattern).length / text.length;
      return { floor: share(/\./g), shores: share(/#\./g) };
    };
    const [small, large] = [character(64, 40), character(512, 1)];
    expect(large.floor).toBeCloseTo(small.floor, 1);
    expect(large.shores).toBeCloseTo(small.shores, 2);
  });

  it('posts all three types of guard, and hides chests, on a usual map', () => {
    for (let seed = 0; seed < 30; seed++) {
      const kinds = generateCaves({ seed: `${seed}` }).items.map((item) => item.type ?? item.kind);
      expect(new Set(kinds)).toEqual(new Set(['disk', 'chest', 'close', 'ranged', 'area']));
    }
  });

  it.each([{ octaves: 1 }, { lacunarity: 4 }, { persistence: 1 }])(
    'changes the hills and nothing that is played with for %o',
    (change) => {
      const [usual, tuned] = [{}, change].map((more) => generateCaves({ seed: 'h', ...more }));
      expect(tuned.heights).not.toEqual(usual.heights);
      expect([tuned.rows, tuned.items]).toEqual([usual.rows, usual.items]);
    },
  );

  it('takes day or night from the seed unless told, and leaves out guards when calm', () => {
    const times = Array.from({ length: 12 }, (_, seed) => generateCaves({ seed: `${seed}` }).time);
    expect(new Set(times)).toEqual(new Set(['day', 'night']));
    const usual = generateCaves({ seed: 'a' });
    expect(generateCaves({ seed: 'a', time: 'night', combat: false })).toEqual({
      ...usual,
      time: 'night',
      items: usual.items.filter(({ kind }) => kind !== 'guard'),
    });
  });

  it('says what to change when settings do not fit', () => {
    expect(() => generateCaves({ width: 513 })).toThrow('"width" must be a whole number from 16');
    expect(() => generateCaves({ width: 16, height: 16, disks: 7 })).toThrow(
      '"disks" can be at most 6 on a map of 16 by 16 tiles.',
    );
  });
});

describe('the cave checker', () => {
  const settings = { seed: 'broken', width: 60, height: 45, disks: 5 };
  const level = generateCaves(settings);
  const { start, items, trees } = level;
  const guard = items.find(({ kind }) => kind === 'guard');
  const adding = (...more) => ({ ...level, items: [...items, ...more] });
  const walledIn = [
    [0, 1],
    [1, 0],
    [0, -1],
    [-1, 0],
  ].reduce(
    (before, [dx, dy]) => withTile(before, { x: start.x + dx, y: start.y + dy }, '#'),
    level,
  );

  it.each([
    ['every floor tile is reachable', walledIn],
    ['no specks', withTile(level, { x: start.x + 1, y: start.y }, '#')],
    ['no guard beside the start', adding({ ...guard, x: start.x + 1, y: start.y })],
    ['guards and disks are in different zones', adding({ ...guard, x: items[0].x, y: items[0].y })],
    ['at most two guard groups a zone', adding({ ...guard, group: 98 }, { ...guard, group: 99 })],
    ['disks are far from the centre', adding({ kind: 'disk', ...start })],
    [
      'neighbouring trees differ',
      { ...level, trees: trees.map((tree) => ({ ...tree, shape: 0 })) },
    ],
    ['zones partition the map', { ...level, zones: level.zones.slice(1) }],
  ])('notices a breach of "%s"', (rule, broken) => {
    expect(checkCaves(broken, settings)).toContain(rule);
  });
});
