import type { Verb } from './statement.ts';

const ADL = 'http://adlnet.gov/expapi';
const SERIOUS_GAMES = 'https://w3id.org/xapi/seriousgames';
const GAME_VERBS = ['accessed', 'unlocked', 'used'] as const;

export type VerbName =
  | (typeof GAME_VERBS)[number]
  | 'initialized'
  | 'answered'
  | 'progressed'
  | 'completed'
  | 'passed'
  | 'failed'
  | 'suspended'
  | 'resumed'
  | 'terminated'
  | 'voided';

export function verb(name: VerbName): Verb {
  const profile = (GAME_VERBS as readonly string[]).includes(name) ? SERIOUS_GAMES : ADL;
  return { id: `${profile}/verbs/${name}`, display: { en: name } };
}

export const INTERACTION_TYPE = `${ADL}/activities/cmi.interaction`;
export const COURSE_TYPE = `${ADL}/activities/course`;
export const SKILL_TYPE = `${ADL}/activities/objective`;

export function gameObjectType(name: string): string {
  return `${SERIOUS_GAMES}/activity-types/${name}`;
}

export function gameExtension(name: 'progress' | 'health' | 'position'): string {
  return `${SERIOUS_GAMES}/extensions/${name}`;
}

/** Playleaf's own extensions. They are URNs, as the project names no host. */
export function extension(
  name:
    | 'attempt'
    | 'course-attempt'
    | 'game'
    | 'seed'
    | 'try'
    | 'counted'
    | 'difficulty'
    | 'outcome'
    | 'game-score'
    | 'abandoned',
): string {
  return `urn:playleaf:extension:${name}`;
}
