import { expect, it } from 'vitest';
import { cataloguesOf, translateWorded } from './phrase-translation.ts';
import { phrasebook } from './phrase.ts';
import { ProblemError } from './problem.ts';

const sayOfFile = phrasebook('file', { long: 'It has over {most} lines, from line {line}.' });
const sayOfCourse = phrasebook('course', { inSkill: '{skill}: {problem}' });
const file = ['file', { long: 'Sie hat über {most} Zeilen, ab Zeile {line}.' }] as const;
const course = ['course', { inSkill: 'In {skill}: {problem}' }] as const;

const problem = new ProblemError('file/long', sayOfFile('long', { most: 20_000, line: '1234' }));
const sent = JSON.parse(JSON.stringify(sayOfCourse('inSkill', { skill: '{most}', problem })));

it('words a problem inside another in English, and in another language after a trip as JSON', () => {
  expect(sent.message).toBe('{most}: It has over 20,000 lines, from line 1234.');
  expect(cataloguesOf(sent)).toEqual(['course', 'file']);
  expect(translateWorded(sent, new Map([file, course]), 'de')).toEqual({
    text: 'In {most}: Sie hat über 20.000 Zeilen, ab Zeile 1234.',
    lang: 'de',
  });
});

it('leaves in English what has no phrase, no catalogue or no key in it', () => {
  const english = { text: problem.message, lang: 'en' };
  expect(translateWorded({ message: problem.message }, new Map([file]), 'de')).toEqual(english);
  expect(translateWorded(problem, new Map([course]), 'de')).toEqual(english);
  expect(translateWorded(problem, new Map([['file', {}]]), 'de')).toEqual(english);
});
