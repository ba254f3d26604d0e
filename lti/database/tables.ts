// Both databases hold the same three types: times are milliseconds since 1970, flags are 0 or 1,
// and JSON is text.
import type { Kysely } from 'kysely';
import type { RecordTables } from './record-tables.ts';

export type Role = 'learner' | 'teacher';

/** How a link's attempts become one grade. */
export interface Policy {
  counts: 'best' | 'last' | 'first';
  attemptLimit: number | null;
  opensAt: number | null;
  closesAt: number | null;
}

/** An LMS. Hosted Canvas schools share an issuer, so a platform is an issuer and a client id. */
export interface Platform {
  id: string;
  name: string;
  /** The product family code, such as `moodle` or `canvas`. Empty until the platform says. */
  family: string;
  issuer: string;
  clientId: string;
  authUrl: string;
  tokenUrl: string;
  /** The audience of token requests, where it is not the token URL. */
  tokenAudience: string | null;
  jwksUrl: string;
  /** A JSON list. An empty one admits every deployment. */
  deployments: string;
  createdAt: number;
}

export interface Course {
  id: string;
  platformId: string;
  /** The platform's own id for it. */
  contextId: string;
  title: string;
  rosterUrl: string | null;
}

/** Anyone who has launched, teachers too. `id` is random and serves as the pseudonym. */
export interface Learner {
  id: string;
  platformId: string;
  /** The platform's `sub`, which is the `userId` of a score. Null for an anonymous visitor. */
  subject: string | null;
  name: string | null;
  createdAt: number;
}

export interface ActivityRow {
  /** The public id. It grants nothing unless `isPublic` is set. */
  id: string;
  /** The secret that LMS links carry. It works only on this activity's platform. */
  linkToken: string;
  platformId: string;
  courseId: string;
  authorId: string | null;
  title: string;
  game: string;
  /** The revision that new attempts play. */
  revisionId: string;
  /** The `Policy` that new links start with, as JSON. */
  policy: string;
  isPublic: 0 | 1;
  /** How deep linking last handed it to the LMS. Nothing else is known until the link is opened. */
  offeredAs: 'graded' | 'ungraded' | null;
  copiedFrom: string | null;
  updatedAt: number;
  deletedAt: number | null;
}

/** Never updated. */
export interface RevisionRow {
  id: string;
  activityId: string;
  number: number;
  /** Core's `Activity`, as JSON. */
  content: string;
  /** The questions as the teacher gave them, as JSON. */
  source: string | null;
  createdAt: number;
}

/** A place where an activity is played. Attempts belong to a link and a learner. */
export interface LinkRow extends Policy {
  id: string;
  /** `lms` is a resource link. An activity also has links for previews and for the public. */
  kind: 'lms' | 'preview' | 'practice';
  platformId: string;
  courseId: string;
  resourceLinkId: string;
  /** The token that its launches carry, or empty. Canvas links may share a resource link id. */
  token: string;
  /** Null until a teacher sets the link up. */
  activityId: string | null;
  title: string;
  lineItemUrl: string | null;
  createdAt: number;
}

export interface LaunchRow {
  id: string;
  tokenHash: string;
  learnerId: string;
  courseId: string;
  /** Null for a deep linking request. */
  linkId: string | null;
  role: Role;
  locale: string;
  /** What a deep linking response needs, as JSON. */
  deepLinking: string | null;
  createdAt: number;
  expiresAt: number;
}

export interface Tables extends RecordTables {
  platforms: Platform;
  signingKeys: { id: string; privateJwk: string; signsFrom: number };
  secrets: { name: string; value: string };
  invitations: { tokenHash: string; expiresAt: number };
  courses: Course;
  learners: Learner;
  /** The role of each learner's latest launch in a course. */
  members: { courseId: string; learnerId: string; role: Role; seenAt: number };
  activities: ActivityRow;
  revisions: RevisionRow;
  banks: {
    id: string;
    courseId: string;
    authorId: string | null;
    title: string;
    source: string;
    size: number;
    updatedAt: number;
  };
  links: LinkRow;
  /** An OIDC login that has not yet become a launch. `claims` is set once its id_token is checked. */
  logins: {
    state: string;
    nonce: string;
    browserHash: string;
    platformId: string;
    storageTarget: string | null;
    claims: string | null;
    expiresAt: number;
  };
  launches: LaunchRow;
  refusals: { id: string; at: number; issuer: string; code: string; message: string };
}

export type Database = Kysely<Tables>;
