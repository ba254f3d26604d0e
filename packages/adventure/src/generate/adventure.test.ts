import { createHash } from 'node:crypto';
import { Random } from '@playleaf/core/random';
import { describe, expect, it } from 'vitest';
import { canGive, likelihoodAt, type Adventure } from '../format/adventure.ts';
import { readAdventure } from '../format/read.ts';
import { writeAdventure } from '../format/write.ts';
import { checkAdventure } from '../rules/check.ts';
import { doorsBetween, hasLoop, links, solve } from '../testing/solver.ts';
import { seeds, smallStory } from '../testing/stories.ts';
import { generateAdventure } from './adventure.ts';

const DIFFICULTIES = ['easy', 'medium', 'hard'] as const;
const PROMISED = {
  easy: { events: 10, choices: [1] },
  medium: { events: 15, choices: [2, 3] },
  hard: { events: 20, choices: [4] },
};

function expectSound(adventure: Adventure, seed: string) {
  const { win, stuck, neverHappen } = solve(adventure);
  const seen = { won: Boolean(win), stuck, neverHappen, loop: hasLoop(adventure) };
  expect(seen, seed).toEqual({ won: true, stuck: 0, neverHappen: [], loop: false });
  expect(checkAdventure(adventure), seed).toEqual([]);
}

const drafts = (difficulty: (typeof DIFFICULTIES)[number], count: number) =>
  Array.from({ length: count }, (_, seed) => generateAdventure({ seed, difficulty }));

it('needs no options', () => {
  expect(generateAdventure()).toEqual(generateAdventure({ seed: '' }));
});

describe('generateAdventure', () => {
  it.each(DIFFICULTIES)('drafts %s stories that are sound and of the right size', (difficulty) => {
    for (const seed of seeds(300)) {
      const adventure = generateAdventure({ seed, difficulty });
      const kinds = adventure.events.map(({ kind }) => kind);
      expectSound(adventure, seed);
      expect(kinds.length, seed).toBeLessThanOrEqual(PROMISED[difficulty].events);
      expect(PROMISED[difficulty].choices, seed).toContain(
        kinds.filter((k) => k === 'choice').length,
      );
      expect(kinds, seed).toContain('quiz');
      expect(links(adventure).filter(({ to }) => to.ending === 'win').length, seed).toBeLessThan(3);
    }
  });

  it('drafts stories that rejoin, dead-end, and reach the goal two ways', () => {
    const events = drafts('medium', 30).flatMap((adventure) => adventure.events);
    expect(events.some(({ needs, ending }) => needs.length === 2 && !ending)).toBe(true);
    expect(events.some(({ needs }) => needs[0]?.length === 2)).toBe(true);
    expect(events.some(({ ending }) => ending === 'lose')).toBe(true);
    expect(events.some(({ needs, ending }) => needs.length === 2 && ending === 'win')).toBe(true);
  });

  it('puts the places of harder stories farther apart', () => {
    const [easy, medium, hard] = DIFFICULTIES.map((difficulty) => {
      const doors = drafts(difficulty, 30).flatMap((adventure) =>
        links(adventure).map(({ from, to }) => doorsBetween(adventure, from.place, to.place)),
      );
      return doors.reduce((sum, one) => sum + one) / doors.length;
    });
    expect(medium).toBeGreaterThan(easy! + 0.5);
    expect(hard).toBeGreaterThan(medium! + 0.5);
  });

  it('draws people and items only where the table makes them likely', () => {
    for (const { events, people, items } of drafts('hard', 30)) {
      for (const { place, person, gives } of events) {
        const cast = [people.find(({ name }) => name === person)!];
        cast.push(...items.filter(({ name }) => gives.includes(name)));
        for (const member of cast) expect(likelihoodAt(member, place)).toBeGreaterThan(0);
      }
    }
  });

  it('follows the weights of an edited table', () => {
    const people = [
      { name: 'Often', likelihood: { a: 9 } },
      { name: 'Seldom', likelihood: { a: 1 } },
    ];
    const adventure = { places: ['a', 'b'], people, events: [] };
    const first = Array.from(
      { length: 200 },
      (_, seed) => generateAdventure({ seed, adventure }).events[0]!,
    );
    const share = first.filter(({ person }) => person === 'Often').length / first.length;
    expect(share).toBeCloseTo(0.9, 1);
  });

  it('drafts in a building of one room with no table', () => {
    const adventure = { places: ['Hall'], events: [] };
    for (const seed of seeds(20).slice(0, 20))
      expectSound(generateAdventure({ seed, adventure }), seed);
    expect(() => generateAdventure({ seed: 1, adventure: { places: [], events: [] } })).toThrow(
      'Add a place',
    );
  });

  it('keeps chosen events with their words and items, and drafts a sound story around them', () => {
    for (const seed of seeds(300)) {
      const random = new Random(seed);
      const before = random.chance(0.1) ? smallStory() : generateAdventure({ seed });
      const share = random.next();
      const kept = before.events.filter(() => random.chance(share));
      const keep = kept.map(({ id }) => id);
      const after = generateAdventure({ seed: `${seed} again`, adventure: before, keep });
      expectSound(readAdventure(writeAdventure(after)), seed);
      const isItem = (thing: string) => before.items.some(({ name }) => name === thing);
      for (const { needs, gives, options, ...words } of kept) {
        const now = after.events.find(({ id }) => id === words.id)!;
        expect(now, seed).toMatchObject({
          ...words,
          options: options.map(({ text }) => ({ text })),
        });
        expect(canGive(now), seed).toEqual(expect.arrayContaining(gives.filter(isItem)));
        expect(now.needs.flat(), seed).toEqual(
          expect.arrayContaining((needs[0] ?? []).filter(isItem)),
        );
      }
    }
  });

  it('names the allowed values of a bad difficulty', () => {
    expect(() => generateAdventure({ seed: 1, difficulty: 'epic' as 'easy' })).toThrow(
      'easy, medium, hard',
    );
  });

  it('gives a known seed the same story in every release', () => {
    const hashes = DIFFICULTIES.map((difficulty) => {
      const text = writeAdventure(generateAdventure({ seed: 'pinned', difficulty }));
      return createHash('sha256').update(text).digest('hex').slice(0, 12);
    });
    expect(hashes).toMatchInlineSnapshot(`
      [
        "e1b398f89f46",
        "e7765fe757c2",
        "f5546ac3833d",
      ]
    `);
  });
});
