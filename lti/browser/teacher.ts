// A teacher's launch of a link: the game as a preview, and its settings.
import { html } from 'lit';
import { activityForm, showDocument } from './parts/activity-form.ts';
import { launchedGame } from './parts/launched-game.ts';
import { showProblem } from './parts/page-data.ts';
import { goTo, keepAlive, openSession } from './parts/session.ts';
import { TeacherApi } from './parts/teacher-api.ts';

try {
  const session = openSession();
  const api = new TeacherApi(session);
  const desk = await api.desk();
  const id = desk.link!.activityId!;
  const [activity, { token }] = await Promise.all([api.activity(id), api.preview(id)]);
  keepAlive(token);
  const then = async (): Promise<void> => goTo(session, 'teacher');
  showDocument(
    html`<h1>${activity.title}</h1>
      ${await launchedGame({ ...session, token })}
      <details>
        <summary>Edit this activity</summary>
        ${activityForm({ session, api, desk, activity, action: 'Save', then })}
      </details>`,
  );
} catch (error) {
  showProblem(error);
}
