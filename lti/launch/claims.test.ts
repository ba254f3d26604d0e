import { expect, test } from 'vitest';
import { customValue, roleOf } from './claims.ts';

const full = (role) => `http://purl.imsglobal.org/vocab/lis/v2/${role}`;

test.each([
  [['membership#Instructor'], 'teacher'],
  [['membership/Instructor#TeachingAssistant'], 'teacher'],
  [['membership#ContentDeveloper'], 'teacher'],
  [['system/person#Administrator'], 'teacher'],
  [['membership#Learner'], 'learner'],
  [['membership/Learner#Instructor'], 'learner'],
  [['membership#Mentor'], 'learner'],
  [['institution/person#Instructor'], 'learner'],
  [['institution/person#Instructor', 'membership#Learner'], 'learner'],
  [['institution/person#Administrator', 'membership#Learner'], 'learner'],
  [[], 'learner'],
])('%j is a %s', (roles, role) => {
  expect(roleOf(roles.map(full))).toBe(role);
});

test('short role names count', () => {
  expect([roleOf(['Instructor']), roleOf(['Learner'])]).toEqual(['teacher', 'learner']);
});

test('a custom value is found in any letter case, and a variable that came as typed is absent', () => {
  const claims = {
    custom: { Playleaf_Link: 'abc', history: '$ResourceLink.id.history', count: 3 },
  };
  const values = ['playleaf_link', 'history', 'count'].map((name) => customValue(claims, name));
  expect(values).toEqual(['abc', undefined, undefined]);
});
