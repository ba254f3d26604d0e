import { describe, expect, it } from 'vitest';
import { generateAdventure } from '../generate/adventure.ts';
import { smallStory } from '../testing/stories.ts';
import { likelihoodAt } from './adventure.ts';
import { readAdventure } from './read.ts';
import { writeAdventure } from './write.ts';

describe('readAdventure', () => {
  it('fills in what a short file leaves out, and joins its places in a row', () => {
    const { places, events, items } = readAdventure(
      '\ufeff{"places": ["Hall", "Gym"], "items": ["key"], "events": [{"id": "a"}]}',
    );
    expect(
      places.map(({ id, name, floor, connections }) => [id, name, floor, connections]),
    ).toEqual([
      ['Hall', 'Hall', 0, []],
      ['Gym', 'Gym', 0, ['Hall']],
    ]);
    expect(events[0]).toMatchObject({ kind: 'dialog', needs: [], gives: [], options: [] });
    expect(likelihoodAt(items[0]!, 'constructor')).toBe(0);
  });

  const event = (fields: object) => ({ places: [], events: [{ id: 'a', ...fields }] });
  it.each([
    ['{"places":', 'not-json', 'adventure', 'not valid JSON'],
    [7, 'bad-shape', 'adventure', 'must be an object'],
    [{ places: [] }, 'bad-shape', 'events', '"events" is missing'],
    [{ version: 2 }, 'newer', 'version', 'newer Playleaf'],
    [event({ kind: 'song' }), 'bad-shape', 'events[0].kind', 'one of dialog, quiz, choice'],
    [event({ needs: ['key'] }), 'bad-shape', 'events[0].needs[0]', '[["a", "b"]] to need both'],
    [event({ text: 'x'.repeat(2001) }), 'bad-shape', 'events[0].text', 'at most 2000'],
    [{ places: [{ id: 'a', floor: 1.5 }], events: [] }, 'bad-shape', 'places[0].floor', 'whole'],
    [{ places: ['a', 'a'], events: [] }, 'repeated-id', 'places[1].id', 'the id "a"'],
  ])('says what is wrong with file %#', (given, code, place, words) => {
    const message = expect.stringContaining(words);
    expect(() => readAdventure(given)).toThrow(
      expect.objectContaining({ code: `adventure/${code}`, place, message }),
    );
  });
});

describe('writeAdventure', () => {
  it('writes what reads back the same', () => {
    const unjoined = readAdventure({
      places: [{ id: 'a', name: '', connections: [] }, 'b'],
      events: [],
    });
    for (const adventure of [smallStory(), generateAdventure({ seed: 'a' }), unjoined]) {
      expect(readAdventure(writeAdventure(adventure))).toEqual(adventure);
    }
  });

  it('leaves out empty fields and keeps short lists on one line', () => {
    const text = writeAdventure(smallStory());
    expect(text).toContain('"needs": [["brave","key"]]');
    expect(text).not.toContain('"gives": []');
  });
});
