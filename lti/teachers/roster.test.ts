import { describe, expect, test } from 'vitest';
import { useSchools } from '../testing/school.ts';

const world = useSchools('moodle', 'canvas');

describe.each(['moodle', 'canvas'])('the roster in the manner of %s', (manner) => {
  test('is read page by page, and joined with those who have launched', async () => {
    const { school, add, enter, lms } = world[manner];
    const { course, link } = await add();
    const more = Array.from({ length: 120 }, (_, index) => ({
      id: `p${index}`,
      name: `Sample ${index}`,
      role: 'learner',
    }));
    course.people.push(...more, { id: 'helper', name: 'Assistant Sample', role: 'assistant' });
    for (const who of ['ada', 'ben']) await enter(link, who);
    course.people = course.people.filter(({ id }) => id !== 'ben');
    const { api } = await enter(link, 'helper');
    await api('GET', 'roster');
    lms.access.tokens.clear();
    const { members, problem } = await api('GET', 'roster');
    const member = (id) => members.find(({ subject }) => subject === id);
    expect([members.length, problem]).toEqual([125, undefined]);
    expect(member('ada')).toMatchObject({
      name: 'Ada Sample',
      role: 'learner',
      active: true,
      learnerId: expect.any(String),
    });
    expect(member('p119')).toMatchObject({ role: 'learner', learnerId: null });
    expect([member('ben').active, member('helper').role]).toEqual([false, 'teacher']);

    school.tool.scopes = school.tool.scopes.filter((scope) => !scope.includes('nrps'));
    lms.access.tokens.clear();
    const without = await api('GET', 'roster');
    expect(without.problem.message).toContain('invalid_scope');
    expect(without.members.map(({ subject }) => subject)).toEqual([
      'ada',
      'helper',
      'ben',
      'teacher',
    ]);
  });
});
