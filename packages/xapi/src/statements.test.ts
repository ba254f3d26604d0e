import { HAPPENING_OBJECTS, HAPPENING_VERBS } from '@playleaf/core/happening';
import { expect, it } from 'vitest';
import {
  answered,
  graded,
  happened,
  initialized,
  terminated,
  voided,
  withoutKey,
} from './statements.ts';
import { faultsIn, verbOf } from './testing/validate.ts';

const stamp = () => ({ id: crypto.randomUUID(), timestamp: '2026-09-01T08:00:00.000Z' });
const plain = {
  actor: { objectType: 'Agent', account: { homePage: 'https://games.example', name: 'sample' } },
  activityIri: 'https://games.example/activities/1',
  attempt: crypto.randomUUID(),
  game: 'maze',
  language: 'en',
};
const inCourse = {
  ...plain,
  heading: 'Zellen',
  language: 'de-CH',
  lmsCourse: { iri: 'https://games.example/courses/2' },
  child: {
    key: 'loops/1',
    skill: 'For & while',
    courseAttempt: crypto.randomUUID(),
    courseHeading: 'Python',
  },
};

const parts = (...ids) => ids.map((id) => ({ id, description: `About ${id}` }));
const answerTo = (interaction, response = 'a') => ({
  taskId: 'q 1/\ud83d',
  interaction: { name: 'Name', description: 'Prompt', ...interaction },
  response,
  credit: 1 / 3,
  number: 1,
  counted: true,
  difficulty: 3,
  seconds: 1e-7,
});
const INTERACTIONS = [
  { interactionType: 'choice', correctResponsesPattern: ['a[,]b'], choices: parts('a', 'b') },
  {
    interactionType: 'matching',
    correctResponsesPattern: ['s[.]t'],
    source: parts('s'),
    target: parts('t'),
  },
  { interactionType: 'true-false', correctResponsesPattern: ['true'] },
  { interactionType: 'numeric', correctResponsesPattern: ['1[:]5'] },
  ...['fill-in', 'long-fill-in', 'performance', 'other'].map((interactionType) => ({
    interactionType,
  })),
];
const ENDS = [
  { outcome: 'won', points: 2, total: 3, grade: 2 / 3, passed: true, score: 50, seconds: 4000.129 },
  { outcome: 'left', points: 0, total: 0, grade: 0, passed: false, seconds: 0, abandoned: true },
];

it.each([
  ['a game', plain],
  ['a game in a course', inCourse],
])('every kind of statement of %s is valid', (_, scope) => {
  const answers = INTERACTIONS.map((interaction) =>
    answered(scope, stamp(), answerTo(interaction)),
  );
  const measures = { id: 'key 2', progress: 0, health: 1, position: { x: 1, y: 2 } };
  const statements = [
    initialized(scope, stamp(), 'seed'),
    ...answers,
    ...answers.map((answer) => withoutKey(answer, 0)),
    ...HAPPENING_VERBS.flatMap((verb) =>
      HAPPENING_OBJECTS.flatMap((type) =>
        [{}, measures].map((more) => happened(scope, stamp(), { verb, type, ...more })),
      ),
    ),
    ...ENDS.flatMap((end) => graded(scope, stamp, end)),
    terminated(scope, stamp(), 61),
    voided(stamp(), answers[0]),
  ];
  expect(faultsIn(statements)).toEqual([]);
  expect(new Set(statements.map(verbOf)).size).toBe(13);
});

it('is checked by a validator that can fail', () => {
  expect(faultsIn([{ ...initialized(plain, stamp(), ''), id: 'one' }])).toHaveLength(1);
});

it("uses the Serious Games profile's words for gameplay", () => {
  const statement = happened(plain, stamp(), {
    verb: 'unlocked',
    type: 'area',
    id: 'east wing',
    health: 0.5,
  });
  const profile = 'https://w3id.org/xapi/seriousgames';
  expect(statement).toMatchObject({
    verb: { id: `${profile}/verbs/unlocked` },
    object: {
      id: `${plain.activityIri}/area/east%20wing`,
      definition: { type: `${profile}/activity-types/area` },
    },
    result: { extensions: { [`${profile}/extensions/health`]: 0.5 } },
  });
});

it("leaves nothing of the question in the browser's copy of an answer", () => {
  const copy = withoutKey(answered(plain, stamp(), answerTo(INTERACTIONS[0], 'a[,]b')), 3);
  expect(JSON.stringify(copy)).not.toMatch(/\[,\]|About|Name|questions/);
  expect(copy).toMatchObject({
    object: { id: `${plain.activityIri}/slots/3` },
    result: { success: false },
  });
});
