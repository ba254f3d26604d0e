// Goes through a launch as a browser would, with no browser: for seeding the demo, and for tests.
import { ProblemError, type Problem } from '@playleaf/core/problem';
import type { Admission } from '../../lti/launch/admit.ts';
import type {
  ActivityDetail,
  ActivityInput,
  DeepLinkInput,
  DeepLinkResponse,
} from '../../lti/teachers/contract.ts';
import type { PracticeLms } from './lms.ts';
import type { Placement, Visit } from './messages.ts';
import type { Form } from './oidc.ts';
import { takePicked } from './picking.ts';
import type { Course, Link } from './school.ts';

export interface Landing {
  status: number;
  url: string;
  text: string;
}

const unescape = (text: string): string =>
  text.replace(/&#(\d+);/g, (_, code: string) => String.fromCharCode(Number(code)));

export function formIn({ text, url }: Landing): Form {
  const fields = [...text.matchAll(/name="(\w+)" value="([^"]*)"/g)].map(([, name, value]) => [
    name,
    unescape(value!),
  ]);
  const action = new URL(unescape(/action="([^"]*)"/.exec(text)?.[1] ?? ''), url).href;
  return { action, fields: Object.fromEntries(fields) };
}

export function dataIn<T = Admission>({ text, status }: Landing): T {
  const content = /name="playleaf-page" content="([^"]*)"/.exec(text)?.[1];
  if (content) return JSON.parse(unescape(content)) as T;
  throw new Error(
    `The launch ended with ${status}: ${unescape(text.replace(/(<[^>]*>|\s)+/g, ' '))}`,
  );
}

/** Follows redirects and keeps cookies. */
export class Visitor {
  readonly cookies = new Map<string, string>();

  async open(url: string, request: RequestInit = {}): Promise<Landing> {
    const cookie = [...this.cookies].map((pair) => pair.join('=')).join('; ');
    const reply = await fetch(url, {
      ...request,
      headers: { cookie, ...request.headers },
      redirect: 'manual',
    });
    for (const line of reply.headers.getSetCookie()) {
      const [name, value] = line.split(/[=;]/);
      if (value) this.cookies.set(name!, value);
      else this.cookies.delete(name!);
    }
    const text = await reply.text();
    const location = reply.headers.get('location');
    return location ? this.open(new URL(location, url).href) : { status: reply.status, url, text };
  }

  post({ action, fields }: Form, headers?: Record<string, string>): Promise<Landing> {
    const given = Object.entries(fields).filter(
      (field): field is [string, string] => field[1] !== undefined,
    );
    return this.open(action, { method: 'POST', headers, body: new URLSearchParams(given) });
  }

  /** As far as the form that carries the id_token. With no script there is no platform storage. */
  async logIn(lms: PracticeLms, visit: Visit): Promise<Form> {
    const { action, fields } = lms.issuer.login(visit);
    return formIn(
      await this.post({ action, fields: { ...fields, lti_storage_target: undefined } }),
    );
  }
}

export interface Launched extends Admission {
  /** Calls the tool's API with the launch's token. Rejects with its problem. */
  api<T>(method: string, path: string, body?: object): Promise<T>;
}

export async function launch(lms: PracticeLms, visit: Visit): Promise<Launched> {
  const visitor = new Visitor();
  const landing = await visitor.post(await visitor.logIn(lms, visit));
  const admission = dataIn(landing);
  return {
    ...admission,
    async api<T>(method: string, path: string, body?: object) {
      const reply = await fetch(new URL(`/api/${path}`, landing.url), {
        method,
        headers: {
          authorization: `Bearer ${admission.token}`,
          ...(body && { 'content-type': 'application/json' }),
        },
        body: body && JSON.stringify(body),
      });
      const json: unknown = reply.status === 204 ? undefined : await reply.json();
      if (reply.ok) return json as T;
      const problem = json as Problem;
      throw Object.assign(new ProblemError(problem.code, problem.message, problem), {
        status: reply.status,
      });
    },
  };
}

/** The course's teacher makes an activity and adds it by deep linking. */
export async function addActivity(
  lms: PracticeLms,
  course: Course,
  input: ActivityInput,
  { placement, ...choice }: Omit<DeepLinkInput, 'activityId'> & { placement?: Placement } = {},
): Promise<{ link: Link; activity: ActivityDetail }> {
  const person = course.people.find(({ role }) => role === 'teacher')!;
  const { api } = await launch(lms, { course, person, placement });
  const activity = await api<ActivityDetail>('POST', 'activities', input);
  const { jwt } = await api<DeepLinkResponse>('POST', 'deep-link', {
    ...choice,
    activityId: activity.id,
  });
  const [link] = await takePicked(lms.school, course, jwt);
  return { link: link!, activity };
}

/** The LMS's admin pastes the tool's registration link. */
export async function registerTool(lms: PracticeLms, invitation: string): Promise<void> {
  const { status, text } = await new Visitor().open(lms.registrationUrl(invitation));
  if (status !== 200) throw new Error(`Registration ended with ${status}: ${unescape(text)}`);
}
