import type { Game } from '@playleaf/core/game';
import { readSettings } from '@playleaf/core/settings';
import { questionTask } from '@playleaf/questions/question-type';
import type { ShownOption } from '@playleaf/questions/shown';
import { localReferee } from '@playleaf/referee/local';
import type { Referee } from '@playleaf/referee/referee';
import { describe, expect, it } from 'vitest';
import { adventureGame } from './game.ts';
import type { MakeContent, PlayContent } from './rules/content.ts';
import { handInType } from './rules/hand-in.ts';
import { adventureSettings } from './settings.ts';
import { smallStory } from './testing/stories.ts';

const bank = [
  questionTask({ type: 'truefalse', prompt: { format: 'text', text: 'Sky is up' }, answer: true }),
];
const prepare = (values: object) =>
  adventureGame.prepare!(readSettings(adventureSettings, values), bank);

async function start(values: object = {}) {
  const settings = await prepare({ adventure: smallStory(), ...values });
  const referee = localReferee({
    activity: { game: 'adventure', settings, bank },
    loadGame: async () => adventureGame as Game,
    storageKey: undefined,
    activityIri: 'https://example.edu/hunt',
  });
  await referee.start();
  return referee;
}

async function pick(referee: Referee, text: string) {
  const { shown } = await referee.deal<{ options: ShownOption[] }>(0);
  return referee.answer(0, shown.options.find((option) => option.text.text === text)!.id);
}

const WIN = [
  { event: 'hello' },
  { event: 'riddle' },
  { event: 'fork', option: 0 },
  { event: 'bell' },
];
const CODES = ['hhh33', 'PLAYLEAF:LLL44', 'HHH 33', 'TTT77'];

async function claimWin(proof: unknown, { answer = 'A piano', ...values } = {}) {
  const referee = await start(values);
  await pick(referee, answer);
  return (await referee.finish({ outcome: 'won', proof: proof as [] })).attempt!.result!;
}

describe('playing', () => {
  it('gives the browser no quiz key, reply or door code', async () => {
    const { standing } = await start({ arrival: 'codes' });
    expect(JSON.stringify(standing)).toContain('What has keys');
    expect(JSON.stringify(standing)).not.toMatch(/piano|correct|Just so|HHH33/);
  });

  it('upholds a real win, and grades the quiz', async () => {
    expect(await claimWin(WIN)).toMatchObject({ outcome: 'won', points: 1, total: 1 });
  });

  it('grades the first answer, though a later one opens the way', async () => {
    const referee = await start();
    await pick(referee, 'A gate');
    await pick(referee, 'A piano');
    const { attempt } = await referee.finish({ outcome: 'won', proof: WIN });
    expect(attempt!.result).toMatchObject({ outcome: 'won', points: 0 });
  });

  it.each([
    ['an event that was not open', WIN.slice(1), {}],
    ['an event that happened twice', [WIN[0], ...WIN], {}],
    ['the wrong branch', WIN.with(2, { event: 'fork', option: 1 }), {}],
    ['an option that is not there', WIN.with(2, { event: 'fork', option: 0.5 }), {}],
    ['a story that has not ended', WIN.slice(0, 3), {}],
    ['an unsolved quiz', WIN, { answer: 'A gate' }],
    ['no door codes on site', WIN, { arrival: 'codes' }],
    ["another door's code", WIN.map((step) => ({ ...step, code: 'HHH33' })), { arrival: 'codes' }],
    ['no log', 'trust me', {}],
  ])('does not uphold a win with %s', async (_, proof, values) => {
    expect((await claimWin(proof, values)).outcome).toBe('left');
  });

  it('records a loss that was claimed as a win', async () => {
    const proof = [...WIN.slice(0, 2), { event: 'fork', option: 1 }, { event: 'nap' }];
    expect((await claimWin(proof)).outcome).toBe('lost');
  });

  it('knows doors by their codes, however they are typed', async () => {
    const referee = await start({ arrival: 'codes' });
    const places = await Promise.all(
      [...CODES, 'NOPE', ''].map((code) => referee.consult({ code })),
    );
    expect(places).toEqual(['hall', 'library', 'hall', 'attic', null, null]);
    await expect(referee.consult(7)).rejects.toMatchObject({ code: 'adventure/bad-code' });
    const proof = WIN.map((step, index) => ({ ...step, code: CODES[index] }));
    expect((await claimWin(proof, { arrival: 'codes' } as object)).outcome).toBe('won');
  });

  it('asks from the bank for a quiz without options, and in a drafted story', async () => {
    const adventure = smallStory();
    expect(adventureGame.usesBank(await prepare({ adventure }))).toBe(false);
    adventure.events[1]!.options = [];
    for (const values of [{ adventure }, { adventure: undefined }]) {
      expect(adventureGame.usesBank(await prepare(values))).toBe(true);
      expect((await (await start(values)).deal(0)).shown).toMatchObject({
        prompt: { text: 'Sky is up' },
      });
    }
  });

  it('wants every question of a quiz solved, where the count gives it several', () => {
    const adventure = smallStory();
    adventure.events[1]!.options = [];
    const settings = readSettings(adventureSettings, { adventure, count: 5 });
    const setup = { settings, seed: '', secret: '', bank: [...bank, ...bank] };
    const judge = (...solved: boolean[]) =>
      adventureGame.judge!(
        setup,
        { outcome: 'won', proof: WIN },
        solved.map((one) => ({ answers: 1, credit: 0, solved: one })),
      );
    expect(adventureGame.slotCount!(setup)).toBe(2);
    expect([judge(true, false), judge(true, true)]).toEqual(['left', 'won']);
  });

  it('starts at any event, holding what a real play would hold', async () => {
    const referee = await start({ startAt: 'bell' });
    expect((referee.standing.attempt!.content as PlayContent).opening.held).toEqual([
      'asked',
      'key',
      'brave',
    ]);
    const { attempt } = await referee.finish({ outcome: 'won', proof: [{ event: 'bell' }] });
    expect(attempt!.result!.outcome).toBe('won');
  });

  it.each([
    [{ adventure: { ...smallStory(), events: smallStory().events.slice(1) } }, 'no-way-to-win'],
    [{ adventure: smallStory(), startAt: 'moon' }, 'no-such-event'],
    [{ arrival: 'codes' }, 'codes-need-file'],
    [
      {
        arrival: 'codes',
        adventure: { places: ['a'], events: [{ id: 'e', place: 'a', ending: 'win' }] },
      },
      'no-code',
    ],
  ])('refuses what cannot be played: case %#', (values, code) => {
    expect(() => prepare(values)).toThrow(expect.objectContaining({ code: `adventure/${code}` }));
  });
});

describe('handing in', () => {
  async function handIn(work: unknown, minEvents = 5) {
    const referee = await start({ mode: 'make', minEvents });
    await referee.deal(0);
    return referee.answer(0, work);
  }

  it("starts from the teacher's building, without its story or codes", async () => {
    const { adventure } = (await start({ mode: 'make' })).standing.attempt!.content as MakeContent;
    expect(adventure.events).toEqual([]);
    expect(adventure.places.map(({ id, code }) => code ?? id)).toEqual([
      'hall',
      'library',
      'attic',
    ]);
  });

  it('credits a sound adventure by its length, and a faulty one not at all', async () => {
    expect((await handIn(smallStory())).credit).toBe(1);
    expect((await handIn(smallStory(), 10)).credit).toBe(0.5);
    expect(await handIn({ ...smallStory(), title: '' })).toMatchObject({
      credit: 0,
      detail: { faults: 1 },
    });
    await expect(handIn('my essay')).rejects.toMatchObject({ code: 'adventure/not-json' });
  });

  it('stores the adventure without outside sounds or unstorable characters', () => {
    const work = { ...smallStory(), title: 'A\0B' };
    work.events[0]!.sound = 'https://example.com/a.mp3';
    work.events[1]!.sound = 'coin';
    work.items[0]!.likelihood = { 'a\0': 1, hall: 2 };
    const stored = handInType.readResponse({ minEvents: 1 }, work, '');
    expect(stored.items[0]!.likelihood).toEqual({ hall: 2 });
    expect([stored.title, stored.events[0]!.sound, stored.events[1]!.sound]).toEqual([
      'A B',
      undefined,
      'coin',
    ]);
  });
});
