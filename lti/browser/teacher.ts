// A teacher's launch of a link: the game as a preview, and the studio to edit it.
import { html, render } from 'lit';
import { launchedGame } from './parts/launched-game.ts';
import { showProblem } from './parts/page-data.ts';
import { goTo, keepAlive, openSession } from './parts/session.ts';
import { TeacherApi } from './parts/teacher-api.ts';

try {
  const session = openSession();
  const api = new TeacherApi(session);
  const desk = await api.desk();
  const activityId = desk.link!.activityId!;
  const [activity, { token }] = await Promise.all([
    api.activity(activityId),
    api.preview(activityId),
  ]);
  keepAlive(token);
  const main = document.querySelector('main')!;
  const edit = async (): Promise<void> => {
    const { studioFor } = await import('./parts/studio.ts');
    const onSaved = (): void => goTo(session, 'teacher');
    const studio = studioFor({ session, api, desk, activityId, onSaved });
    studio.toggleAttribute('fill', true);
    main.className = 'bare';
    render(studio, main);
  };
  const game = await launchedGame({ ...session, token });
  main.className = 'wide';
  main.replaceChildren();
  render(
    html`<header>
        <h1>${activity.title}</h1>
        <button @click=${() => edit().catch(showProblem)}>Edit</button>
      </header>
      ${game}`,
    main,
  );
} catch (error) {
  showProblem(error);
}
