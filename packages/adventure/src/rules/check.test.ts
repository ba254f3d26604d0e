import { Random } from '@playleaf/core/random';
import { describe, expect, it } from 'vitest';
import { newEvent, newOption, type Adventure } from '../format/adventure.ts';
import { solve } from '../testing/solver.ts';
import { seeds, smallStory } from '../testing/stories.ts';
import { checkAdventure } from './check.ts';
import { findingInWords } from './finding-words.ts';
import { FAULTS, fieldPath, type Fault } from './finding.ts';
import { exploreStory, progressBefore } from './state-space.ts';
import { isOpen } from './story.ts';

/** Thirty choices that each still matter at the end, so that no two plays are alike. */
const tokens = Array.from({ length: 30 }, (_, id) => `t${id}`);
const manyChoices = [
  newEvent({ id: 'end', needs: tokens.map((token) => [token]), ending: 'lose' }),
  ...tokens.map((id) =>
    newEvent({ id, kind: 'choice', options: [newOption(), newOption({ gives: [id] })] }),
  ),
];

const PLANTED: Record<Fault, [plant: (story: Adventure) => unknown, field: string]> = {
  'no-title': [(s) => (s.title = ' '), 'title'],
  'no-places': [(s) => (s.places = []), 'places'],
  'no-events': [(s) => (s.events = []), 'events'],
  'no-place-name': [(s) => (s.places[1]!.name = ''), 'places[1].name'],
  'no-cast-name': [(s) => (s.items[0]!.name = ''), 'items[0].name'],
  'unknown-connection': [(s) => s.places[0]!.connections.push('moon'), 'places[0].connections'],
  'repeated-code': [(s) => (s.places[2]!.code = 'hhh-33'), 'places[2].code'],
  'no-place': [(s) => (s.events[1]!.place = 'moon'), 'events[1].place'],
  'cut-off': [(s) => (s.places[2]!.connections = []), 'places[2].connections'],
  'no-person': [(s) => (s.events[0]!.person = ''), 'events[0].person'],
  'no-text': [(s) => (s.events[4]!.text = '\n'), 'events[4].text'],
  'no-option-text': [(s) => (s.events[2]!.options[1]!.text = ''), 'events[2].options[1].text'],
  'few-options': [(s) => s.events[1]!.options.pop(), 'events[1].options'],
  'no-right-answer': [
    (s) => delete s.events[1]!.options[0]!.correct,
    'events[1].options[0].correct',
  ],
  'empty-alternative': [(s) => s.events[4]!.needs.push([]), 'events[4].needs[1]'],
  'never-needed': [(s) => s.events[2]!.options[1]!.gives.push('hat'), 'events[2].options[1].gives'],
  'never-given': [(s) => s.events[4]!.needs.push(['hat']), 'events[4].needs[1]'],
  'never-obtainable': [(s) => (s.events[1]!.needs = [['key']]), 'events[1].needs[0]'],
  'never-happens': [(s) => s.events[3]!.needs[0]!.push('brave'), 'events[3].needs[0]'],
  'no-win-ending': [(s) => delete s.events[4]!.ending, 'events[4].ending'],
  'no-way-to-win': [(s) => s.events[4]!.needs[0]!.push('sleepy'), 'events[4].needs[0]'],
  stuck: [(s) => delete s.events[3]!.ending, 'events[3].ending'],
  'too-many-branches': [(s) => s.events.push(...manyChoices), 'events[35].kind'],
};

function tangledStory(random: Random) {
  const some = (most: number) => random.shuffle([...'abcdef']).slice(0, random.int(0, most));
  return Array.from({ length: random.int(1, 8) }, (_, id) =>
    newEvent({
      id: `e${id}`,
      kind: random.pick(['dialog', 'quiz', 'choice'] as const),
      needs: Array.from({ length: random.int(0, 2) }, () => [
        random.pick([...'abcdef']),
        ...some(1),
      ]),
      gives: some(1),
      options: Array.from({ length: random.int(0, 3) }, () => newOption({ gives: some(2) })),
      ending: random.pick(['win', 'lose', undefined, undefined, undefined, undefined] as const),
    }),
  );
}

describe('checkAdventure', () => {
  it('finds nothing in a sound story', () => {
    expect(checkAdventure(smallStory())).toEqual([]);
  });

  it.each(Object.keys(FAULTS) as Fault[])('catches %s, and names the field', (fault) => {
    const [plant, field] = PLANTED[fault];
    const story = smallStory();
    plant(story);
    const finding = checkAdventure(story).find((one) => one.fault === fault)!;
    expect(fieldPath(finding.field)).toBe(field);
    expect(findingInWords(finding)).toMatch(/^[^{}]+\. [^{}]+\.$/);
  });

  it('names the choices that lead to getting stuck, though the story can be won', () => {
    const story = smallStory();
    delete story.events[3]!.ending;
    expect(checkAdventure(story).map((finding) => findingInWords(finding))).toEqual([
      expect.stringMatching(/^Players get stuck after event 4.* when they pick “Rest”\.$/),
    ]);
  });
});

describe('exploreStory', () => {
  it('follows branches that rejoin once, and still counts every way', () => {
    const events = tokens.flatMap((id, at) => [
      newEvent({
        id,
        kind: 'choice',
        needs: at ? [[`past ${at}`]] : [],
        options: ['a', 'b'].map((way) => newOption({ gives: [way + id] })),
      }),
      ...['a', 'b'].map((way) =>
        newEvent({ id: way + id, needs: [[way + id]], gives: [`past ${at + 1}`] }),
      ),
    ]);
    events.push(newEvent({ id: 'goal', needs: [['past 30']], ending: 'win' }));
    expect(exploreStory(events)).toMatchObject({ complete: true, waysToWin: 2 ** 30, stuck: [] });
  });

  it('agrees with the exhaustive solver on tangled stories', () => {
    for (const seed of seeds(1500)) {
      const events = tangledStory(new Random(seed));
      const { win, stuck, neverHappen } = solve({ places: [], events });
      const space = exploreStory(events);
      const unreached = events.map(({ id }) => id).filter((id) => !space.waysTo.has(id));
      expect([space.waysToWin > 0, space.stuck.length > 0, unreached], seed).toEqual([
        Boolean(win),
        stuck > 0,
        neverHappen,
      ]);
      for (const event of events) expect(isOpen(event, progressBefore(events, event))).toBe(true);
    }
  });
});
