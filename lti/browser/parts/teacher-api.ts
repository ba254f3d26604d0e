import { ProblemError, type Problem } from '@playleaf/core/problem';
import { say } from '@playleaf/referee/refusals/say';
import type {
  ActivityDetail,
  ActivityInput,
  ActivitySummary,
  BankDetail,
  BankInput,
  BankSummary,
  DeepLinkInput,
  DeepLinkResponse,
  Desk,
  Roster,
} from '../../teachers/contract.ts';

/** The server's API for teachers. Every method rejects with a ProblemError that can be shown. */
export class TeacherApi {
  readonly #url: string;
  readonly #token: string;

  constructor({ url, token }: { url: string; token: string }) {
    this.#url = url;
    this.#token = token;
  }

  desk = (): Promise<Desk> => this.send('GET', 'desk');
  roster = (): Promise<Roster> => this.send('GET', 'roster');

  activities = (): Promise<ActivitySummary[]> => this.send('GET', 'activities');
  activity = (id: string): Promise<ActivityDetail> => this.send('GET', `activities/${id}`);
  /** Without an id, makes a new one. It also takes what `exportActivity` gave. */
  saveActivity = (input: ActivityInput, id?: string): Promise<ActivityDetail> =>
    id ? this.send('PUT', `activities/${id}`, input) : this.send('POST', 'activities', input);
  copyActivity = (id: string): Promise<ActivityDetail> =>
    this.send('POST', `activities/${id}/copy`);
  exportActivity = (id: string): Promise<ActivityInput> =>
    this.send('GET', `activities/${id}/export`);
  deleteActivity = (id: string): Promise<void> => this.send('DELETE', `activities/${id}`);
  /** A launch token that plays the newest revision, with no limits and no grade. */
  preview = (id: string): Promise<{ token: string }> =>
    this.send('POST', `activities/${id}/preview`);
  /** Gives the public activity, which is a copy where this one is graded. */
  share = (id: string, confirmed = false): Promise<ActivityDetail> =>
    this.send('POST', `activities/${id}/share`, { confirmed });
  unshare = (id: string): Promise<void> => this.send('DELETE', `activities/${id}/share`);

  banks = (): Promise<BankSummary[]> => this.send('GET', 'banks');
  bank = (id: string): Promise<BankDetail> => this.send('GET', `banks/${id}`);
  saveBank = (input: BankInput, id?: string): Promise<BankDetail> =>
    id ? this.send('PUT', `banks/${id}`, input) : this.send('POST', 'banks', input);
  copyBank = (id: string): Promise<BankDetail> => this.send('POST', `banks/${id}/copy`);
  exportBank = (id: string): Promise<object> => this.send('GET', `banks/${id}/export`);
  deleteBank = (id: string): Promise<void> => this.send('DELETE', `banks/${id}`);

  /** Gives this launch's link its first activity. */
  setUpLink = (activityId: string, confirmed = false): Promise<ActivityDetail> =>
    this.send('PUT', 'link', { activityId, confirmed });
  deepLink = (input: DeepLinkInput): Promise<DeepLinkResponse> =>
    this.send('POST', 'deep-link', input);

  async send<T>(method: string, path: string, body?: object): Promise<T> {
    const text = await this.sendForText(method, path, body);
    return (text ? JSON.parse(text) : undefined) as T;
  }

  /** A byte order mark stays in the text. */
  async sendForText(method: string, path: string, body?: object): Promise<string> {
    const reply = await fetch(`${this.#url}/api/${path}`, {
      method,
      headers: {
        authorization: `Bearer ${this.#token}`,
        ...(body && { 'content-type': 'application/json' }),
      },
      body: body && JSON.stringify(body),
    }).catch(() => undefined);
    const bytes = reply?.ok && (await reply.arrayBuffer().catch(() => undefined));
    if (bytes) return new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
    const problem = (await reply?.json().catch(() => undefined)) as Problem | undefined;
    if (problem?.code) throw new ProblemError(problem.code, problem, problem);
    throw new ProblemError('server/unreachable', say('unreachable'));
  }
}

/** Leaves the picker: the browser carries the signed choice back to the LMS. */
export function returnToPlatform({ url, jwt }: DeepLinkResponse): void {
  const form = Object.assign(document.createElement('form'), { method: 'post', action: url });
  form.append(
    Object.assign(document.createElement('input'), { type: 'hidden', name: 'JWT', value: jwt }),
  );
  document.body.append(form);
  form.submit();
}
