// A teacher's launch of a link: the class's report, with a preview of the game and the way to edit it.
import { PlayReports } from '@playleaf/studio/reports/element';
import { show, showProblem } from './parts/page-data.ts';
import { reportHost } from './parts/report-host.ts';
import { askForHeight, goTo, openSession } from './parts/session.ts';
import { TeacherApi } from './parts/teacher-api.ts';

const HEIGHT = 760;

try {
  const session = openSession();
  const api = new TeacherApi(session);
  const desk = await api.desk();
  const activityId = desk.link!.activityId!;
  const edit = async (): Promise<void> => {
    const { studioFor } = await import('./parts/studio.ts');
    const onSaved = (): void => goTo(session, 'teacher');
    const studio = studioFor({ session, api, desk, activityId, onSaved });
    studio.toggleAttribute('fill', true);
    show(studio);
  };
  const host = { ...reportHost(session, api, activityId), edit };
  show(Object.assign(new PlayReports(), { lang: session.locale, host }));
  askForHeight(HEIGHT);
} catch (error) {
  showProblem(error);
}
