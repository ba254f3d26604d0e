import type { Actor, LanguageMap, Statement, XapiActivity } from './statement.ts';
import { COURSE_TYPE, SKILL_TYPE, extension, gameObjectType, verb } from './vocabulary.ts';
import type { VerbName } from './vocabulary.ts';

/** Who plays which activity. */
export interface Player {
  actor: Actor;
  activityIri: string;
  /** Replaces the attempt's id as the registration, as a Tin Can launch asks. */
  registration?: string;
  /** The course in the LMS. */
  lmsCourse?: { iri: string; title?: string };
}

/** What all the statements of one attempt share. */
export interface Scope extends Player {
  attempt: string;
  game: string;
  heading?: string;
  /** A well-formed language tag. */
  language: string;
  /** Present for a game inside a course. `activityIri` is then the course's. */
  child?: { key: string; skill: string; courseAttempt: string; courseHeading?: string };
}

/** A statement's id and time, which are fixed before it is first sent. */
export interface Stamp {
  id: string;
  timestamp: string;
}

export function inLanguage(scope: Scope, text: string | undefined): LanguageMap | undefined {
  return text ? { [scope.language]: text } : undefined;
}

/** The IRI of a part of an activity, such as `…/questions/q1`. */
export function partIri(activityIri: string, kind: string, id: string): string {
  // Lone surrogates, which text cut short can hold, make encodeURIComponent throw.
  const whole = id.replace(/\p{Surrogate}/gu, '\ufffd');
  return `${activityIri}/${kind}/${encodeURIComponent(whole)}`;
}

function named(scope: Scope, id: string, type: string, name?: string): XapiActivity {
  return { objectType: 'Activity', id, definition: { type, name: inLanguage(scope, name) } };
}

export function gameActivity(scope: Scope): XapiActivity {
  const { activityIri, child } = scope;
  const id = child ? partIri(activityIri, 'games', child.key) : activityIri;
  return named(scope, id, gameObjectType('serious-game'), scope.heading);
}

function groupings(scope: Scope, taskSkill: string | undefined): XapiActivity[] {
  const { activityIri, child, lmsCourse } = scope;
  const found = [...new Set([child?.skill, taskSkill])].flatMap((skill) =>
    skill ? named(scope, partIri(activityIri, 'skills', skill), SKILL_TYPE, skill) : [],
  );
  if (child) {
    found.push(named(scope, activityIri, gameObjectType('serious-game'), child.courseHeading));
  }
  if (lmsCourse) found.push(named(scope, lmsCourse.iri, COURSE_TYPE, lmsCourse.title));
  return found;
}

/** A statement about the game, or about `part` of it. */
export function statementIn(
  scope: Scope,
  stamp: Stamp,
  name: VerbName,
  about: Pick<Statement, 'result'> & { part?: XapiActivity; skill?: string; seed?: string } = {},
): Statement {
  const game = gameActivity(scope);
  const grouping = groupings(scope, about.skill);
  const related = {
    ...(about.part && { parent: [game] }),
    ...(grouping.length > 0 && { grouping }),
  };
  const statement: Statement = {
    ...stamp,
    actor: scope.actor,
    verb: verb(name),
    object: about.part ?? game,
    result: about.result,
    context: {
      registration: scope.registration ?? scope.attempt,
      platform: 'Playleaf',
      language: scope.language,
      contextActivities: Object.keys(related).length > 0 ? related : undefined,
      extensions: {
        [extension('attempt')]: scope.attempt,
        [extension('game')]: scope.game,
        [extension('course-attempt')]: scope.child?.courseAttempt,
        [extension('seed')]: about.seed,
      },
    },
  };
  // Listeners get the object itself, and validators refuse fields that are present but undefined.
  return JSON.parse(JSON.stringify(statement)) as Statement;
}
