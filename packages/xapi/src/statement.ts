// The parts of xAPI 1.0.3 that Playleaf writes.
import type { JsonObject } from '@playleaf/core/json';

export type LanguageMap = Record<string, string>;

export type Actor = {
  objectType?: 'Agent' | 'Group';
  name?: string;
  mbox?: string;
  mbox_sha1sum?: string;
  openid?: string;
  account?: { homePage: string; name: string };
};

export type Verb = { id: string; display: LanguageMap };

export type XapiActivity = { objectType: 'Activity'; id: string; definition?: JsonObject };

export type StatementResult = {
  score?: { scaled: number; raw?: number; min?: number; max?: number };
  success?: boolean;
  completion?: boolean;
  response?: string;
  duration?: string;
  extensions?: JsonObject;
};

export type Statement = {
  id: string;
  timestamp: string;
  actor: Actor;
  verb: Verb;
  object: XapiActivity | { objectType: 'StatementRef'; id: string };
  result?: StatementResult;
  context: {
    registration: string;
    platform?: string;
    language?: string;
    contextActivities?: { parent?: XapiActivity[]; grouping?: XapiActivity[] };
    extensions?: JsonObject;
  };
};

export const XAPI_VERSION = '1.0.3';
