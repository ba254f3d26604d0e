import * as v from 'valibot';
import type { Platform } from '../database/tables.ts';
import { readInput } from '../http/input.ts';
import { html, type Html } from '../pages/html.ts';
import type { Words } from '../pages/words.ts';
import type { NewPlatform } from '../platforms/platforms.ts';

const FIELDS = [
  'name',
  'issuer',
  'clientId',
  'authUrl',
  'tokenUrl',
  'jwksUrl',
  'deployments',
  'tokenAudience',
] as const;
const OPTIONAL = ['name', 'deployments', 'tokenAudience'] as const;
const HINTED = [...OPTIONAL, 'issuer'] as const;

export type PlatformFields = Partial<Record<(typeof FIELDS)[number], string>>;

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
export function platformForm({ say }: Words, values: PlatformFields = {}, isKnown = false): Html {
  const inputs = FIELDS.map((name) => {
    const hinted = HINTED.find((one) => one === name);
    const hint = hinted && say(`admin.hint.${hinted}`);
    const isFixed = isKnown && (name === 'issuer' || name === 'clientId');
    const state = isFixed ? 'readonly' : !OPTIONAL.some((one) => one === name) && 'required';
    return html`<label
      >${say(`admin.field.${name}`)} <small>${hint}</small
      ><input name="${name}" value="${values[name]}" ${state}
    /></label>`;
  });
  return html`<form method="post" action="/admin/platforms">
    ${inputs}<button class="primary">${say('admin.save')}</button>
  </form>`;
}
