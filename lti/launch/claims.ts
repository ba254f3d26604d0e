// The claims of an LTI 1.3 id_token that Playleaf uses.
import * as v from 'valibot';
import type { Role } from '../database/tables.ts';
import { line, readInput, webAddress } from '../http/input.ts';
import { Refusal } from '../http/refusal.ts';

export const LTI = 'https://purl.imsglobal.org/spec/lti/claim/';
export const DEEP_LINKING = 'https://purl.imsglobal.org/spec/lti-dl/claim/';
export const GRADES = 'https://purl.imsglobal.org/spec/lti-ags/claim/endpoint';
export const ROSTER = 'https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice';
export const CANVAS_PLACEMENT = 'https://www.instructure.com/placement';

const id = v.pipe(line(255), v.nonEmpty('is empty'));
/** Something for display. A launch is never refused over it. */
export const label = v.fallback(
  v.pipe(
    v.string(),
    v.transform((text) =>
      text
        .replace(/\p{Cc}+/gu, ' ')
        .trim()
        .slice(0, 250),
    ),
  ),
  '',
);
const ifGood = <S extends v.GenericSchema>(
  schema: S,
): v.GenericSchema<unknown, v.InferOutput<S> | undefined> =>
  v.fallback(v.optional(schema), undefined);

const Claims = v.object({
  subject: v.nullish(line(255)),
  name: label,
  deploymentId: id,
  targetLinkUri: ifGood(webAddress),
  roles: v.array(v.string()),
  context: v.nullish(v.object({ id, title: label })),
  resourceLink: v.nullish(v.object({ id, title: label })),
  custom: v.fallback(v.record(v.string(), v.unknown()), {}),
  locale: label,
  family: label,
  placement: label,
  grades: ifGood(v.object({ scope: v.array(v.string()), lineitem: ifGood(webAddress) })),
  roster: ifGood(v.object({ context_memberships_url: webAddress })),
  deepLinking: v.optional(
    v.object({
      deep_link_return_url: webAddress,
      accept_types: v.array(v.string()),
      accept_lineitem: ifGood(v.boolean()),
      data: v.optional(v.unknown()),
    }),
  ),
});

export type Claims = v.InferOutput<typeof Claims>;

type Payload = Record<string, unknown>;
const field = (claim: unknown, name: string): unknown => (claim as Payload | undefined)?.[name];

export function readClaims(payload: Payload): Claims {
  if (payload[`${LTI}version`] !== '1.3.0') {
    const message = 'The launch is not LTI 1.3.0. Set the tool to LTI 1.3 in the LMS.';
    throw new Refusal(400, 'launch/version', message);
  }
  const type = payload[`${LTI}message_type`];
  if (type !== 'LtiResourceLinkRequest' && type !== 'LtiDeepLinkingRequest') {
    const message =
      'Playleaf takes only resource link and deep linking requests. Remove its other placements in the LMS.';
    throw new Refusal(400, 'launch/message-type', message);
  }
  const isPicking = type === 'LtiDeepLinkingRequest';
  const named = {
    subject: payload.sub,
    name: payload.name ?? [payload.given_name, payload.family_name].join(' '),
    deploymentId: payload[`${LTI}deployment_id`],
    targetLinkUri: payload[`${LTI}target_link_uri`],
    roles: payload[`${LTI}roles`],
    context: payload[`${LTI}context`],
    resourceLink: isPicking ? undefined : (payload[`${LTI}resource_link`] ?? {}),
    custom: payload[`${LTI}custom`],
    locale: field(payload[`${LTI}launch_presentation`], 'locale') ?? payload.locale,
    family: field(payload[`${LTI}tool_platform`], 'product_family_code'),
    placement: payload[CANVAS_PLACEMENT],
    grades: payload[GRADES],
    roster: payload[ROSTER],
    deepLinking: isPicking ? (payload[`${DEEP_LINKING}deep_linking_settings`] ?? {}) : undefined,
  };
  return readInput(Claims, named, 'launch/claim');
}

/** Undefined also for a variable that the platform did not know, and so sent as typed. */
export function customValue({ custom }: Claims, name: string): string | undefined {
  const value = Object.entries(custom).find(([key]) => key.toLowerCase() === name)?.[1];
  return typeof value === 'string' && /^[^$\0][^\0]*$/.test(value) ? value.trim() : undefined;
}

const MEMBERSHIP = '(http://purl\\.imsglobal\\.org/vocab/lis/v2/membership[#/])?';
const TEACHES = new RegExp(`^${MEMBERSHIP}(Instructor|ContentDeveloper|Administrator)(#|$)`);
const LEARNS = new RegExp(`^${MEMBERSHIP}Learner(#|$)`);
const ADMINISTERS = /\/lis\/v2\/(institution|system)\/person#(Administrator|SysAdmin)$/;

/** Roles in the course decide. Canvas also calls a student "Instructor" who teaches elsewhere. */
export function roleOf(roles: readonly string[]): Role {
  const has = (pattern: RegExp): boolean => roles.some((role) => pattern.test(role));
  return has(TEACHES) || (has(ADMINISTERS) && !has(LEARNS)) ? 'teacher' : 'learner';
}
