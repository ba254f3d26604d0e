import type { Admission } from '../../launch/admit.ts';
import { pageData } from './page-data.ts';

const RENEW_EVERY = 600_000;

export interface Session extends Admission {
  /** The server's origin. */
  url: string;
}

/** Keeps a launch token alive for as long as this page is open. */
export function keepAlive(token: string): void {
  const renew = (): void => {
    const headers = { authorization: `Bearer ${token}` };
    // A failure shows at the next request that matters, which also says what to do.
    fetch('/api/launch/renew', { method: 'POST', headers }).catch(() => undefined);
  };
  setInterval(renew, RENEW_EVERY);
  document.addEventListener('visibilitychange', renew);
}

/** Moves on to another page of the same launch, such as from the picker to the teacher's page. */
export function goTo(session: Session, page: Admission['page']): void {
  history.replaceState({ ...session, page }, '', `/lti/${page}`);
  location.reload();
}

/**
 * The launch behind this page. It is kept in this frame's own history entry, which survives a reload,
 * is shared with no other tab, needs no storage, and is not part of an address that could be copied.
 */
export function openSession(): Session {
  const admission = pageData<Admission>() ?? (history.state as Admission | null);
  if (!admission?.token) throw new Error('Open this activity from your course.');
  history.replaceState(admission, '', `/lti/${admission.page}`);
  document.title = admission.title;
  keepAlive(admission.token);
  return { ...admission, url: location.origin };
}

/** Canvas honours this. Moodle ignores it and sizes the frame itself. */
export function askForHeight(pixels: number): void {
  if (innerHeight < pixels) parent.postMessage({ subject: 'lti.frameResize', height: pixels }, '*');
}
