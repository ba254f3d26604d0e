import * as v from 'valibot';
import type { Platform } from '../database/tables.ts';
import { readInput } from '../http/input.ts';
import { html, type Html } from '../pages/html.ts';
import type { NewPlatform } from '../platforms/platforms.ts';

const FIELDS = [
  ['name', 'Name', 'optional'],
  ['issuer', 'Issuer', 'in Moodle, the platform ID'],
  ['clientId', 'Client id', ''],
  ['authUrl', 'Authentication request URL', ''],
  ['tokenUrl', 'Access token URL', ''],
  ['jwksUrl', 'Public key set URL', ''],
  ['deployments', 'Deployment ids', 'optional: separated by commas; empty admits all'],
  ['tokenAudience', 'Token audience', 'optional: only where it is not the access token URL'],
] as const;

export type PlatformFields = Partial<Record<(typeof FIELDS)[number][0], string>>;

export function fieldsOf(platform: Platform): PlatformFields {
  const deployments = (JSON.parse(platform.deployments) as string[]).join(', ');
  return { ...platform, deployments, tokenAudience: platform.tokenAudience ?? '' };
}

export function readFields(body: unknown): PlatformFields {
  return readInput(v.record(v.string(), v.pipe(v.string(), v.trim())), body ?? {});
}

export function platformOf(fields: PlatformFields): NewPlatform {
  const deployments = fields.deployments
    ?.split(',')
    .map((id) => id.trim())
    .filter(Boolean);
  return { ...fields, deployments } as NewPlatform;
}

/** A known platform's issuer and client id are its identity, and cannot be edited. */
export function platformForm(values: PlatformFields = {}, isKnown = false): Html {
  const inputs = FIELDS.map(([name, label, hint]) => {
    const isFixed = isKnown && (name === 'issuer' || name === 'clientId');
    const state = isFixed ? 'readonly' : !hint.startsWith('optional') && 'required';
    return html`<label
      >${label} <small>${hint}</small><input name="${name}" value="${values[name]}" ${state}
    /></label>`;
  });
  return html`<form method="post" action="/admin/platforms">
    ${inputs}<button class="primary">Save the platform</button>
  </form>`;
}
