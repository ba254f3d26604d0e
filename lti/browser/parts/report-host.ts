import type { ReportHost } from '@playleaf/studio/reports/host';
import { keepAlive, type Session } from './session.ts';
import type { TeacherApi } from './teacher-api.ts';

const LONGEST_TITLE = 250;

/** The server's side of the report on one activity. */
export function reportHost(
  session: Session,
  api: TeacherApi,
  activityId: string,
): Omit<ReportHost, 'edit'> {
  const report = `activities/${activityId}/report`;
  const publish = async (id: string, confirmed = false): Promise<string> =>
    `${session.url}/embed/${(await api.share(id, confirmed)).id}`;
  let previewToken: string | undefined;
  return {
    report: () => api.send('GET', report),
    roster: api.roster,
    learner: (id) => api.send('GET', `${report}/learners/${id}`),
    grantAttempt: (id) => api.send('POST', `${report}/learners/${id}/attempts`),
    resendGrade: (id) => api.send('POST', `${report}/learners/${id}/resend`),
    question: (taskId) => api.send('GET', `${report}/questions/${taskId}`),
    correctKey(taskId, question) {
      // A preview plays the revision that it was made for.
      previewToken = undefined;
      return api.send('PUT', `${report}/questions/${taskId}`, { question });
    },
    csv: (name) => api.sendForText('GET', `${report}/csv?table=${name}`),
    async preview() {
      if (!previewToken) {
        previewToken = (await api.preview(activityId)).token;
        keepAlive(previewToken);
      }
      const { launchedGame } = await import('./launched-game.ts');
      return launchedGame({ ...session, token: previewToken });
    },
    share: (confirmed) => publish(activityId, confirmed),
    async shareAdventure(name, adventure) {
      const title = name.replace(/\s+/g, ' ').slice(0, LONGEST_TITLE);
      const saved = await api.saveActivity({ title, game: 'adventure', settings: { adventure } });
      return publish(saved.id);
    },
  };
}
