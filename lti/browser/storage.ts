// LTI platform storage: the LMS's page holds a login's secret where a cookie would be blocked.
import type { StorageErrand } from '../launch/storage-page.ts';
import { pageData } from './parts/page-data.ts';

/** Canvas's mobile apps offer storage and never answer, so the wait is short where a cookie would do. */
const SHORT_WAIT = 2_000;
const LONG_WAIT = 15_000;
/** The platform's storage frame may load after this one. */
const ASK_EVERY = 250;

type Answer = { subject?: string; message_id?: string; value?: string; error?: unknown };

const { target, origin, key, put } = pageData<StorageErrand>()!;

/** The named frame is missing inside Canvas's editor, where the parent may answer in its stead. */
function storageWindow(): Window {
  const platform = parent === window ? ((opener as Window | null) ?? window) : parent;
  try {
    return (platform.frames as unknown as Record<string, Window>)[target] ?? platform;
  } catch {
    return platform;
  }
}

function keepsCookies(): boolean {
  document.cookie = 'playleaf-probe=1; Max-Age=5; SameSite=None; Secure; Partitioned';
  return document.cookie.includes('playleaf-probe');
}

function tell(subject: string, value?: string): void {
  storageWindow().postMessage({ subject, message_id: `${subject}-${key}`, key, value }, origin);
}

function ask(subject: string, patience: number, value?: string): Promise<Answer | undefined> {
  const id = `${subject}-${key}`;
  const repeating = setInterval(tell, ASK_EVERY, subject, value);
  return new Promise<Answer | undefined>((resolve) => {
    addEventListener('message', (event: MessageEvent<Answer | null>) => {
      const answer = event.data;
      const isOurs = answer?.subject === `${subject}.response` && answer.message_id === id;
      if (isOurs && event.origin === origin) resolve(answer.error ? undefined : answer);
    });
    setTimeout(resolve, patience);
    tell(subject, value);
  }).finally(() => clearInterval(repeating));
}

if (put) {
  location.replace(
    (await ask('lti.put_data', keepsCookies() ? SHORT_WAIT : LONG_WAIT, put.secret))
      ? put.next
      : put.otherwise,
  );
} else {
  const form = document.querySelector('form')!;
  const secret = form.elements.namedItem('secret') as HTMLInputElement;
  secret.value = (await ask('lti.get_data', LONG_WAIT))?.value ?? '';
  // An empty value frees the key: a platform's storage is small.
  tell('lti.put_data', '');
  form.submit();
}
