// Names and Role Provisioning Services.
import { ProblemError } from '@playleaf/core/problem';
import * as v from 'valibot';
import type { Platform, Role } from '../database/tables.ts';
import { jsonOf, ownWords } from '../http/outgoing.ts';
import { label, roleOf } from '../launch/claims.ts';
import type { Services } from '../services.ts';
import { SCOPES } from './access-tokens.ts';

const MEDIA_TYPE = 'application/vnd.ims.lti-nrps.v2.membershipcontainer+json';
const MAX_PAGES = 400;

const Page = v.object({
  members: v.array(
    v.object({
      user_id: v.pipe(v.union([v.string(), v.number()]), v.transform(String)),
      roles: v.fallback(v.array(v.string()), []),
      status: label,
      name: label,
      given_name: label,
      family_name: label,
    }),
  ),
});

export interface Enrolment {
  subject: string;
  name: string | null;
  role: Role;
  active: boolean;
}

/** Moodle writes some Link headers with curly quotes, which arrive garbled, and with `&amp;`. */
export function nextPage(header: string | null): string | undefined {
  return /<([^<>]+)>[^<]*\brel=\W*next\b/.exec(header ?? '')?.[1]?.replaceAll('&amp;', '&');
}

/** Everyone is fetched and sorted by role here, as Moodle drops a role filter on later pages. */
export async function fetchRoster(
  services: Services,
  platform: Platform,
  first: string,
): Promise<Enrolment[]> {
  const enrolments = new Map<string, Enrolment>();
  const refuse = (why: string): never => {
    throw new ProblemError('roster/refused', `${platform.name} gave no class list: ${why}.`);
  };
  const seen = new Set<string>();
  for (let url: string | undefined = first; url && !seen.has(url);) {
    if (seen.add(url).size > MAX_PAGES) refuse(`it has more than ${MAX_PAGES} pages`);
    const reply = await services.accessTokens.fetch(platform, SCOPES.roster, url, {
      headers: { accept: MEDIA_TYPE },
    });
    const page = v.safeParse(Page, jsonOf(reply));
    if (!reply.ok || !page.success) return refuse(`it answered ${ownWords(reply)}`);
    for (const { user_id: subject, roles, status, ...names } of page.output.members) {
      const name = names.name || `${names.given_name} ${names.family_name}`.trim() || null;
      enrolments.set(subject, {
        subject,
        name,
        role: roleOf(roles),
        active: ['', 'Active'].includes(status),
      });
    }
    const next = nextPage(reply.headers.get('link'));
    url = next && URL.canParse(next, url) ? new URL(next, url).href : undefined;
    if (url && new URL(url).origin !== new URL(first).origin)
      refuse('its next page is on another host');
  }
  return [...enrolments.values()];
}
