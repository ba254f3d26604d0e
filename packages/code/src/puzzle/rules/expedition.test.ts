import { describe, expect, it } from 'vitest';
import { generatePuzzle } from '../generate/puzzle.ts';
import { SAMPLES } from '../study/samples.ts';
import { Expedition } from './expedition.ts';
import { isPull } from './vocabulary.ts';
import { actorNamed } from './world.ts';

function opened(level) {
  const expedition = new Expedition(level);
  for (const command of level.commands) {
    if (isPull(command)) expedition.pull(actorNamed(level, command.argument));
    else expedition.obey(command);
  }
  expedition.opening = { source: level.solution, commands: level.commands };
  return expedition;
}

function walkLeg(expedition) {
  for (const way of expedition.nextLeg()) expect(expedition.walk(way).moved).toBe(true);
}

describe('an expedition', () => {
  it.each([...SAMPLES, { title: 'three levers', difficulty: 'hard', locked: true }])(
    'reaches the levers and the coding tile before a run, and everything after it: $title',
    (sample) => {
      for (let seed = 0; seed < 15; seed++) {
        const level = generatePuzzle({ ...sample, seed: String(seed) });
        for (const item of level.items.filter(
          ({ kind }) => kind === 'lever' || kind === 'coding-tile',
        )) {
          expect(new Expedition(level).pathTo(item)).toBeDefined();
        }
        const expedition = opened(level);
        while (expedition.rewardsLeft.length > 0) walkLeg(expedition);
        expect(expedition.isComplete).toBe(false);
        walkLeg(expedition);
        expect(expedition.isComplete).toBe(true);
      }
    },
  );

  it('resumes a walk from its save, and starts afresh when the run is taken back', () => {
    const level = generatePuzzle({ ...SAMPLES[1], seed: 'a' });
    const expedition = opened(level);
    walkLeg(expedition);
    const resume = () => new Expedition(level, JSON.parse(JSON.stringify(expedition.saved)));
    expect(resume()).toMatchObject({
      at: expedition.at,
      collected: expedition.collected,
      rows: expedition.rows,
    });
    expedition.rewind();
    expect(resume()).toMatchObject({ at: level.start, collected: new Set(), opening: undefined });
  });

  it('forgets the pulls of a lever that has come full circle', () => {
    const expedition = new Expedition(generatePuzzle({ ...SAMPLES[6], seed: 'a' }));
    const pull = () => (
      expedition.pull(actorNamed(expedition.puzzle, 'lever1')),
      expedition.pulls.length
    );
    expect([pull(), pull(), pull()]).toEqual([1, 0, 1]);
  });
});
