// The id_token of a launch. Names are spelled out here, apart from the tool's, so that each checks the other.
import type { JWTPayload } from 'jose';
import type { Course, Link, Person, School } from './school.ts';

export const CLAIM = 'https://purl.imsglobal.org/spec/lti/claim/';
export const DEEP_LINKING_CLAIM = 'https://purl.imsglobal.org/spec/lti-dl/claim/';
export const SCORE_SCOPE = 'https://purl.imsglobal.org/spec/lti-ags/scope/score';
export const ROSTER_SCOPE =
  'https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly';
const VOCABULARY = 'http://purl.imsglobal.org/vocab/lis/v2/';

export type Placement = 'assignment_selection' | 'link_selection' | 'editor_button';

/** Someone opening a link or, without one, choosing content. */
export interface Visit {
  course: Course;
  person: Person;
  link?: Link;
  placement?: Placement;
  locale?: string;
}

export function rolesOf({ manner }: School, { role }: Person): string[] {
  const inCourse = `${VOCABULARY}membership#${role === 'learner' ? 'Learner' : 'Instructor'}`;
  // Canvas adds the roles that a person has anywhere in the school.
  return manner === 'canvas'
    ? [`${VOCABULARY}institution/person#Instructor`, inCourse]
    : [inCourse];
}

function customOf({ manner, tool }: School, { course, link }: Visit): Record<string, string> {
  const variables = new Map([['$Context.id.history', course.history.join()]]);
  if (manner === 'canvas') variables.set('$ResourceLink.id.history', link?.history.join() ?? '');
  const given = Object.entries({ ...link?.custom, ...tool.custom });
  return Object.fromEntries(given.map(([name, value]) => [name, variables.get(value) ?? value]));
}

export function lineItemUrl({ url, manner }: School, link: Link): string {
  return `${url}/line-items/${link.id}${manner === 'moodle' ? '?type_id=1' : ''}`;
}

function linkClaims(school: School, link: Link): JWTPayload {
  return {
    [`${CLAIM}message_type`]: 'LtiResourceLinkRequest',
    [`${CLAIM}resource_link`]: { id: link.id, title: link.title },
    'https://purl.imsglobal.org/spec/lti-ags/claim/endpoint': {
      scope: school.tool.scopes.filter((scope) => scope.includes('lti-ags')),
      lineitem: link.maxPoints && lineItemUrl(school, link),
    },
  };
}

function pickerClaims({ url, manner }: School, { course, person, placement }: Visit): JWTPayload {
  return {
    [`${CLAIM}message_type`]: 'LtiDeepLinkingRequest',
    [`${DEEP_LINKING_CLAIM}deep_linking_settings`]: {
      deep_link_return_url: `${url}/courses/${course.id}/picked?as=${encodeURIComponent(person.id)}`,
      accept_types: ['ltiResourceLink'],
      accept_presentation_document_targets: ['iframe', 'window'],
      data: manner === 'canvas' ? (placement ?? 'assignment_selection') : undefined,
    },
    'https://www.instructure.com/placement': manner === 'canvas' ? placement : undefined,
  };
}

export function launchClaims(school: School, visit: Visit, nonce: string): JWTPayload {
  const { tool, manner } = school;
  const { course, person, link, locale = 'en' } = visit;
  const issuedAt = Math.floor(Date.now() / 1000);
  return {
    iss: school.issuer,
    aud: tool.clientId,
    azp: manner === 'canvas' ? tool.clientId : undefined,
    iat: issuedAt,
    exp: issuedAt + (manner === 'moodle' ? 60 : 3600),
    nonce,
    sub: person.id,
    name: tool.sendsNames ? person.name : undefined,
    [`${CLAIM}version`]: '1.3.0',
    [`${CLAIM}deployment_id`]: tool.deploymentId,
    [`${CLAIM}target_link_uri`]: link?.url ?? tool.launchUrl,
    [`${CLAIM}roles`]: rolesOf(school, person),
    [`${CLAIM}context`]: { id: course.id, title: course.title },
    [`${CLAIM}custom`]: customOf(school, visit),
    [`${CLAIM}launch_presentation`]: { locale, document_target: 'iframe' },
    [`${CLAIM}tool_platform`]: { name: 'Practice LMS', product_family_code: manner },
    'https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice': tool.scopes.includes(
      ROSTER_SCOPE,
    )
      ? {
          context_memberships_url: `${school.url}/courses/${course.id}/members`,
          service_versions: ['2.0'],
        }
      : undefined,
    ...(link ? linkClaims(school, link) : pickerClaims(school, visit)),
  };
}
