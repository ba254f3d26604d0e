// A teacher's launch of a link: the class's report, with a preview of the game and the way to edit it.
import { show, showProblem } from './parts/page-data.ts';
import { reportHost } from './parts/report-host.ts';
import { askForHeight, goTo, openSession } from './parts/session.ts';
import { TeacherApi } from './parts/teacher-api.ts';

const HEIGHT = 760;

try {
  const element = import('@playleaf/studio/reports/element');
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
  const own = reportHost(session, api, activityId);
  // The server makes the first report while the page fetches its code.
  const early = [own.report()];
  const [{ PlayReports }] = await Promise.all([element, Promise.allSettled(early)]);
  const host = { ...own, edit, report: () => early.pop() ?? own.report() };
  show(Object.assign(new PlayReports(), { lang: session.locale, host }));
  askForHeight(HEIGHT);
} catch (error) {
  await showProblem(error);
}
