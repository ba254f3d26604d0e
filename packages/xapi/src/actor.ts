import { isJsonObject, type Json, type JsonObject } from '@playleaf/core/json';
import { ProblemError } from '@playleaf/core/problem';
import { say } from './problems/say.ts';
import type { Actor } from './statement.ts';

const EMAIL = /^(?:mailto:)?([^\s@{}"]+@[^\s@{}"]+)$/;

/** Tin Can launches wrap an actor's fields in arrays. */
function first(value: Json | undefined): Json | undefined {
  return Array.isArray(value) ? (value[0] as Json | undefined) : value;
}

function textOf(value: Json | undefined): string | undefined {
  const one = first(value);
  return typeof one === 'number' || (typeof one === 'string' && one) ? String(one) : undefined;
}

/** An agent has exactly one identifier. An account comes first, as it says the least. */
function identifierOf(agent: JsonObject): Actor | undefined {
  const account = first(agent.account);
  if (isJsonObject(account)) {
    const homePage = textOf(account.homePage ?? account.accountServiceHomePage);
    const name = textOf(account.name ?? account.accountName);
    if (homePage && name && /^\w+:/.test(homePage)) return { account: { homePage, name } };
  }
  const email = EMAIL.exec(textOf(agent.mbox) ?? '')?.[1];
  if (email) return { mbox: `mailto:${email}` };
  const hash = textOf(agent.mbox_sha1sum);
  if (hash && /^[\da-f]{40}$/i.test(hash)) return { mbox_sha1sum: hash };
  const openid = textOf(agent.openid);
  return openid && /^\w+:/.test(openid) ? { openid } : undefined;
}

function parse(text: string): unknown {
  try {
    return EMAIL.test(text) ? { mbox: text } : JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Reads an xAPI agent as JSON, or an e-mail address. */
export function readActor(text: string, place = 'actor'): Actor {
  const agent = parse(text.trim());
  const identifier = isJsonObject(agent) && identifierOf(agent);
  if (!identifier) {
    const message = say('badActor', { place });
    throw new ProblemError('xapi/bad-actor', message, { place });
  }
  const name = textOf(agent.name);
  return { objectType: 'Agent', ...(name && { name }), ...identifier };
}
