// LTI platform storage: the LMS's page holds a login's secret where a cookie would be blocked.
import type { StorageErrand } from '../launch/storage-page.ts';
import { pageData } from './parts/page-data.ts';

/** Canvas's mobile apps offer storage and never answer. A cookie may still work there. */
const PUT_PATIENCE = 2_000;
/** By now the storage is known to work, and there is no other way left. */
const GET_PATIENCE = 15_000;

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

function ask(subject: string, patience: number, value?: string): Promise<Answer | undefined> {
  const id = `${subject}-${key}`;
  return new Promise((resolve) => {
    addEventListener('message', (event: MessageEvent<Answer | null>) => {
      const answer = event.data;
      const isOurs = answer?.subject === `${subject}.response` && answer.message_id === id;
      if (isOurs && event.origin === origin) resolve(answer.error ? undefined : answer);
    });
    setTimeout(resolve, patience);
    storageWindow().postMessage({ subject, message_id: id, key, value }, origin);
  });
}

if (put) {
  location.replace(
    (await ask('lti.put_data', PUT_PATIENCE, put.secret)) ? put.next : put.otherwise,
  );
} else {
  const form = document.querySelector('form')!;
  const secret = form.elements.namedItem('secret') as HTMLInputElement;
  secret.value = (await ask('lti.get_data', GET_PATIENCE))?.value ?? '';
  // An empty value frees the key: a platform's storage is small.
  void ask('lti.put_data', 0, '');
  form.submit();
}
