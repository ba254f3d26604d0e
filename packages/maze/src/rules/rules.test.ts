import { describe, expect, it } from 'vitest';
import { generateMaze } from '../generate/maze.ts';
import { Session } from './session.ts';
import { compassPath, knownPlaces, pathTo } from './places.ts';
import { isExitOpen, levelOf } from './progress.ts';
import { play } from './rules.ts';
import { hasSeen } from './sight.ts';
import { firstState } from './state.ts';

const KINDS = { K: 'key', T: 'treasure', M: 'enemy' };
const MOVES = { u: 'up', r: 'right', d: 'down', l: 'left' };

/** A square level drawn inline: `@` start, `X` exit, `c` coin, and K, T and M for triggers in slot order. */
function game(drawing, { hearts = 3, difficulty = 'medium' } = {}) {
  const drawn = drawing.trim().split(/\s+/);
  const size = drawn[0].length;
  const find = (letters) =>
    drawn.flatMap((row, y) =>
      [...row].flatMap((letter, x) => (letters.includes(letter) ? [{ x, y, letter }] : [])),
    );
  const point = ({ x, y }) => ({ x, y });
  const maze = {
    rows: Array.from({ length: size }, (_, y) =>
      (drawn[y] ?? '#'.repeat(size)).replace(/[^#]/g, '.'),
    ),
    start: point(find('@')[0]),
    exit: point(find('X')[0]),
    items: find('KTM').map((item) => ({ ...point(item), kind: KINDS[item.letter] })),
    coins: find('c').map(point),
    plaza: 0,
    rooms: [],
  };
  const world = { maze, difficulty, extraLight: 0 };
  const played = {
    maze,
    state: play(world, firstState(world, 'seed', hearts), { type: 'look' }).state,
    act(action) {
      const { state, events } = play(world, played.state, action);
      played.state = state;
      return events;
    },
    walk: (moves) =>
      [...moves].flatMap((move) => played.act({ type: 'move', direction: MOVES[move] })),
    answer: (slot, credit, difficulty = 3) =>
      played.act({ type: 'answer', slot, credit, difficulty }),
  };
  return played;
}

const HALL = `
  #########
  #X.@cK.T#
  #########`;
const types = (events) => events.map(({ type }) => type);

describe('walking', () => {
  it('stops at walls, picks a coin up once, and meets a trigger', () => {
    const hall = game(HALL);
    expect(hall.walk('u')).toEqual([{ type: 'bumped', direction: 'up' }]);
    expect(types(hall.walk('rlrr'))).toEqual(['moved', 'coin', 'moved', 'moved', 'moved', 'met']);
    expect(hall.state.coins).toBe(1);
  });

  it('sees down a corridor but not through a wall', () => {
    const { maze, state } = game(`
      #########
      #@.....X#
      #######.#
      #K......#
      #########`);
    expect(
      [
        { x: 6, y: 1 },
        { x: 7, y: 1 },
        { x: 1, y: 2 },
        { x: 1, y: 3 },
      ].map((tile) => hasSeen(maze, state, tile)),
    ).toEqual([true, false, true, false]);
    expect(knownPlaces(maze, state)).toEqual([{ type: 'unexplored' }, { type: 'centre' }]);
    expect(compassPath(maze, state)).toHaveLength(14);
  });
});

describe('answers', () => {
  it('pay by difficulty, more for a chest, and in part for part of the credit', () => {
    const paid = (slot, credit, difficulty) => game(HALL).answer(slot, credit, difficulty)[0];
    expect(
      [paid(0, 1, 1), paid(0, 1, 5), paid(1, 1, 5), paid(0, 0.5, 5)].map(
        ({ coins, experience }) => [coins, experience],
      ),
    ).toEqual([
      [8, 10],
      [16, 50],
      [24, 50],
      [8, 25],
    ]);
  });

  it('open the exit with the last key, whatever the chests', () => {
    const hall = game(HALL);
    expect(hall.walk('ll').at(-1)).toEqual({ type: 'at-exit', isOpen: false });
    expect(types(hall.answer(0, 1))).toContain('exit-opened');
    expect(hall.walk('rl').at(-1)).toEqual({ type: 'at-exit', isOpen: true });
  });

  it('cost a heart when wrong, and leave a key to be won later for no reward', () => {
    const hall = game(HALL);
    hall.walk('rr');
    expect(types(hall.answer(0, 0))).toEqual(['hurt', 'missed']);
    expect(
      types(
        hall.walk(pathTo(hall.maze, hall.state, { type: 'trigger', slot: 0 }).map((way) => way[0])),
      ),
    ).toContain('met');
    expect(hall.answer(0, 1)[0]).toMatchObject({ type: 'won', coins: 0, experience: 0 });
    expect(hall.state.hearts).toBe(2);
  });

  it('lose the game at no hearts, after which nothing moves', () => {
    const hall = game(HALL, { hearts: 1 });
    expect(types(hall.answer(1, 0))).toContain('lost');
    expect(hall.walk('r')).toEqual([]);
  });

  it('never lose with hearts off, and free a key on the third try', () => {
    const hall = game(HALL, { hearts: 0 });
    expect([0, 0, 0].flatMap(() => types(hall.answer(0, 0)))).toEqual([
      'missed',
      'missed',
      'won',
      'exit-opened',
    ]);
    expect(isExitOpen(hall.maze, hall.state)).toBe(true);
  });

  it('give a heart back with a new level', () => {
    const hall = game('######### #X@KKKTT# #########');
    hall.answer(3, 0);
    hall.answer(0, 1, 5);
    expect(types(hall.answer(1, 1, 1))).toContain('level-up');
    expect([levelOf(hall.state), hall.state.hearts]).toEqual([2, 3]);
  });
});

describe('skills', () => {
  it('are pointed out once affordable, cost their price, and light more', () => {
    const hall = game('############ #K@.......X# ############');
    expect(hall.act({ type: 'buy', skill: 'light' })).toEqual([]);
    expect(hall.answer(0, 1, 5).at(-1)).toEqual({ type: 'affordable', skill: 'light' });
    expect(hasSeen(hall.maze, hall.state, { x: 9, y: 1 })).toBe(false);
    hall.act({ type: 'buy', skill: 'light' });
    expect([hall.state.coins, hasSeen(hall.maze, hall.state, { x: 9, y: 1 })]).toEqual([1, true]);
  });
});

describe('enemies', () => {
  const DEN = '######### #X@..M..# #########';
  const ticks = (den, length) =>
    Array.from({ length }).flatMap(() => types(den.act({ type: 'tick' })));

  it('chase a player whom they see, and let one pass who put them off', () => {
    const den = game(DEN);
    den.walk('r');
    expect(ticks(den, 2)).toEqual(['met']);
    den.act({ type: 'put-off', slot: 0 });
    expect([...types(den.walk('lrr')), ...ticks(den, 5)]).not.toContain('met');
  });
});

describe('a whole play', () => {
  it.each(['a', 'b', 'c', 'd'])('is won from the known places alone, for seed %s', (seed) => {
    const world = { maze: generateMaze({ seed, count: 12 }), difficulty: 'hard', extraLight: 0 };
    let { state, events } = play(world, firstState(world, seed), { type: 'look' });
    for (let steps = 0; steps < 20_000 && !events.some(({ isOpen }) => isOpen); steps++) {
      const path = knownPlaces(world.maze, state)
        .map((to) => pathTo(world.maze, state, to))
        .find((one) => one?.length);
      ({ state, events } = play(world, state, { type: 'move', direction: path[0] }));
      const ticked = steps % 3 === 0 ? play(world, state, { type: 'tick' }) : { state, events: [] };
      state = ticked.state;
      const met = [...events, ...ticked.events].find(({ type }) => type === 'met');
      if (met)
        state = play(world, state, {
          type: 'answer',
          slot: met.slot,
          credit: 1,
          difficulty: 3,
        }).state;
    }
    expect(events).toContainEqual({ type: 'at-exit', isOpen: true });
  });

  it('takes up answers that the referee has and the save lacks', () => {
    const settings = { difficulty: 'medium', size: 9 };
    const boosts = { health: 1, speed: 0, power: 0 };
    const fresh = { answers: 0, credit: 0, solved: false };
    const { saved } = new Session(settings, 'a', [fresh, fresh, fresh], boosts, undefined);
    const slots = [
      { answers: 1, credit: 1, solved: true },
      fresh,
      { answers: 1, credit: 0, solved: false },
    ];
    const { state } = new Session(settings, 'a', slots, boosts, JSON.parse(JSON.stringify(saved)));
    expect([state.triggers.map(({ status }) => status), state.hearts, state.maxHearts]).toEqual([
      ['won', 'waiting', 'missed'],
      5,
      6,
    ]);
  });
});
