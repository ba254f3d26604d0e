import { OFFSETS, step } from '@playleaf/core/grid';
import { findPath } from '@playleaf/core/paths';
import { readSettings } from '@playleaf/core/settings';
import { describe, expect, it } from 'vitest';
import { generateRound } from '../generate/round.ts';
import { exploreSettings } from '../settings.ts';
import { findEscape, findTarget, isThreatened } from './attacks.ts';
import { buyTry, triesLeft } from './energy.ts';
import { play } from './play.ts';
import { startState } from './state.ts';
import { World } from './world.ts';

const SIGNS = {
  d: { kind: 'disk' },
  $: { kind: 'chest', loot: 'uncommon' },
  c: { kind: 'guard', type: 'close' },
  r: { kind: 'guard', type: 'ranged' },
  a: { kind: 'guard', type: 'area' },
};

/** A game on a drawn map, in which @ is the start and X the exit. */
function gameOn(plan, upgrades) {
  const tiles = plan.flatMap((row, y) => [...row].map((sign, x) => ({ sign, x, y })));
  const at = (wanted) => {
    const { x, y } = tiles.find(({ sign }) => sign === wanted) ?? { x: -1, y: -1 };
    return { x, y };
  };
  const level = {
    rows: plan.map((row) => row.replace(/[^#]/g, '.')),
    start: at('@'),
    exit: at('X'),
    items: tiles.flatMap(({ sign, x, y }) => (SIGNS[sign] ? { ...SIGNS[sign], x, y } : [])),
  };
  const world = new World(level, 'medium', upgrades);
  const game = { world, state: startState(world) };
  /** Plays words such as `right fire beat`, and returns what occurred. */
  game.do = (words) =>
    words.split(' ').flatMap((word) => {
      const offset = word === 'slant' ? { x: 1, y: 1 } : OFFSETS[word];
      const result = play(world, game.state, offset ? { type: 'step', ...offset } : { type: word });
      game.state = result.state;
      return result.occurred;
    });
  return game;
}

const arena = (guard) => ['.........', '.........', `..@..${guard}...`, '.........', '.........'];
const types = (occurred) => occurred.map(({ type }) => type);

describe('walking', () => {
  it('stops at walls, and slides along them on a diagonal', () => {
    const game = gameOn(['@..', '#..', '...']);
    expect(types(game.do('down'))).toEqual(['bumped']);
    game.do('slant');
    expect(game.state.hero).toEqual({ x: 1, y: 0 });
    game.do('slant');
    expect(game.state.hero).toEqual({ x: 2, y: 1 });
  });

  it('keeps the exit shut until every disk is found', () => {
    const game = gameOn(['@X..d']);
    expect(game.do('right')).toContainEqual({ type: 'exit-shut', missing: 1 });
    expect(game.do('right right')).toContainEqual({ type: 'disk', id: 0, found: 1, energy: 4 });
    expect(types(game.do('left'))).toContain('finished');
  });

  it('shows the last disk before it lets the hero through an exit beside it', () => {
    const game = gameOn(['@.X', '..d']);
    expect(types(game.do('right'))).toEqual(['stepped', 'disk']);
    expect(types(game.do('right'))).toEqual(['stepped', 'finished']);
  });

  it('opens a chest once, for energy and a heart', () => {
    const game = gameOn(['@.$']);
    game.state.hearts = 2;
    game.do('right right left right');
    expect(game.state).toMatchObject({ energy: 10, hearts: 3 });
  });

  it('leaves the state before it as it was', () => {
    const game = gameOn(arena('r'));
    game.do('beat');
    const { state } = game;
    const copy = structuredClone(state);
    game.do('fire beat beat up');
    expect(state).toEqual(copy);
  });
});

describe('guards', () => {
  it.each([
    ['close', 'c', 'beat beat', 9, 'left'],
    ['ranged', 'r', 'beat', 5, 'up'],
    ['area', 'a', 'beat', 9, 'up up'],
  ])('a %s one signals first, and hits only a hero who stays', (_, sign, lead, tiles, dodge) => {
    const [stays, dodges] = [gameOn(arena(sign)), gameOn(arena(sign))];
    expect(types(stays.do(lead))).toContain('signalled');
    expect(stays.state.robots[0].attack.tiles).toHaveLength(tiles);
    stays.do('beat');
    expect(stays.state.hearts).toBe(5);
    stays.do('beat');
    expect(stays.state.hearts).toBe(4);
    dodges.do(`${lead} ${dodge} beat beat`);
    expect(dodges.state).toMatchObject({ hearts: 5, energy: 2 });
  });

  it('hold an attack that could not be dodged', () => {
    expect(types(gameOn(['@..r']).do('beat beat beat beat'))).toEqual(['noticed']);
  });

  it('neither see nor are reached through a wall', () => {
    expect(types(gameOn(['@#r']).do('beat fire'))).toEqual(['no-target']);
  });

  it('are switched off by pulses, which ends their attack', () => {
    const game = gameOn(arena('r'));
    expect(types(game.do('beat fire fire fire beat beat')).slice(2)).toEqual([
      'pulsed',
      'pulsed',
      'switched-off',
    ]);
    expect(game.state).toMatchObject({ hearts: 5, energy: 3, robots: [], done: [0] });
  });

  it('send a hero with no hearts back to the last disk, at a cost in energy', () => {
    const game = gameOn(['@.d.........', '...........r']);
    game.do('right right right right right right right');
    Object.assign(game.state, { hearts: 1, energy: 25 });
    expect(types(game.do('beat beat beat'))).toContain('rescued');
    expect(game.state).toMatchObject({ hero: { x: 1, y: 0 }, hearts: 5, energy: 15, done: [0] });
  });

  it("fall sooner to a course's boosts, which also add hearts", () => {
    const game = gameOn(arena('r'), { health: 2, power: 2 });
    expect(types(game.do('beat fire fire'))).toContain('switched-off');
    expect(game.state.hearts).toBe(7);
  });
});

describe('energy', () => {
  it('buys tries, and goes on to the next map with the score', () => {
    const { world, state } = gameOn(['@d']);
    const spent = buyTry({ ...state, energy: 59, score: 590, done: [0] });
    expect(triesLeft(spent)).toBe(0);
    expect(() => buyTry(spent)).toThrow(RangeError);
    expect(startState(world, spent)).toMatchObject({ round: 1, energy: 29, score: 590, done: [] });
  });
});

describe.each(['caves', 'rooms'])('a careful player in turns, in %s', (terrain) => {
  it.each(['easy', 'medium', 'hard'])('wins on %s and is never hit', (difficulty) => {
    const settings = readSettings(exploreSettings, { terrain, difficulty });
    let signals = 0;
    for (let seed = 0; seed < 8; seed++) {
      const world = new World(generateRound(settings, `${seed}`, 0), difficulty);
      const { rows, exit } = world.level;
      let state = startState(world);
      let seen = [];
      for (let moves = 0; !seen.includes('finished'); moves++) {
        expect(moves, `seed ${seed}`).toBeLessThan(3000);
        const goal = world.disks.find(({ id }) => !state.done.includes(id)) ?? exit;
        const onward = findPath(rows, state.hero, goal)[0] ?? 'up';
        const isWary =
          findTarget(world, state) || isThreatened(state.robots, step(state.hero, onward));
        const way = isThreatened(state.robots, state.hero)
          ? findEscape(world, state)[0]
          : !isWary && onward;
        const moved = play(
          world,
          state,
          way ? { type: 'step', ...OFFSETS[way] } : { type: 'fire' },
        );
        const answered = play(world, moved.state, { type: 'beat' });
        state = answered.state;
        seen = types([...moved.occurred, ...answered.occurred]);
        signals += seen.includes('signalled');
        expect(state.hearts, `seed ${seed}`).toBe(world.hearts);
      }
      expect(triesLeft(state)).toBeGreaterThan(0);
    }
    expect(signals).toBeGreaterThan(10);
  });
});
