// The form in which a teacher makes or edits an activity.
import { ProblemError } from '@playleaf/core/problem';
import { problemInWords } from '@playleaf/questions/bank';
import { html, nothing, render, type TemplateResult } from 'lit';
import type { ActivityDetail, ActivityInput, Desk, Grading } from '../../teachers/contract.ts';
import { launchedGame } from './launched-game.ts';
import { keepAlive, type Session } from './session.ts';
import type { TeacherApi } from './teacher-api.ts';

export interface FormOptions {
  session: Session;
  api: TeacherApi;
  desk: Desk;
  activity?: ActivityDetail;
  /** The main button, and what it does once the activity is saved. */
  action: string;
  then(activity: ActivityDetail, confirmed: boolean): Promise<void>;
}

async function readForm(form: HTMLFormElement, before?: ActivityDetail): Promise<ActivityInput> {
  const fields = new FormData(form);
  const text = (name: string): string => String(fields.get(name) ?? '');
  const file = fields.get('file') as File;
  let questions: ActivityInput['questions'] = text('questions') || undefined;
  if (file.size > 0) {
    const { readQuestions } = await import('@playleaf/questions/read');
    const bank = await readQuestions(await file.arrayBuffer());
    if (bank.questions.length === 0) throw new Error(problemInWords(bank.problems[0]!));
    questions = bank.questions;
  }
  return {
    title: text('title'),
    game: text('game'),
    settings: { ...(before?.game === text('game') && before.settings), heading: text('title') },
    questions,
    grading: {
      counts: text('counts') as Grading['counts'],
      attemptLimit: Number(text('attempts')) || null,
    },
  };
}

function fields({ desk, activity }: FormOptions): TemplateResult {
  const options = (values: string[], chosen?: string): TemplateResult[] =>
    values.map((value) => html`<option ?selected=${value === chosen}>${value}</option>`);
  const isGraded = desk.link?.graded ?? desk.deepLinking?.gradable;
  return html`<label
      >Name <input name="title" required .value=${activity?.title ?? desk.link?.title ?? ''}
    /></label>
    <label
      >Game
      <select name="game">
        ${options(desk.games, activity?.game ?? 'maze')}
      </select></label
    >
    <label>
      Questions <small>such as: What is 2 + 2? {=4 ~3 ~5}</small>
      <textarea name="questions" rows="7" .value=${activity?.source ?? ''}></textarea>
    </label>
    <label>Or a file <input name="file" type="file" /></label>
    <label>
      Attempt that counts
      <select name="counts">
        ${options(['best', 'last', 'first'], activity?.grading.counts)}
      </select>
    </label>
    <label>
      Attempts allowed <small>empty for no limit</small>
      <input
        name="attempts"
        type="number"
        min="1"
        .value=${String(activity?.grading.attemptLimit ?? '')}
      />
    </label>
    <p class="callout">
      ${
        isGraded
          ? 'While another attempt could still count, learners see only whether an answer was right.'
          : 'A game in this place is recorded but has no grade. For a grade, add it as an assignment.'
      }
    </p>`;
}

export function activityForm(options: FormOptions): HTMLElement {
  const { session, api } = options;
  const form = document.createElement('form');
  let saved = options.activity;
  let preview: HTMLElement | undefined;

  const draw = (said: string[] = [], isWarning = false): void => {
    const main = isWarning
      ? html`<button class="primary" value="anyway">Go ahead anyway</button>`
      : html`<button class="primary">${options.action}</button>`;
    const template = html`${fields(options)}
      <div role="alert">
        ${said.map((sentence) => html`<p class="callout problem">${sentence}</p>`)}
      </div>
      <p class="actions">${main} <button value="preview">Preview</button></p>
      ${preview ?? nothing}`;
    render(template, form);
  };

  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    const choice = (event.submitter as HTMLButtonElement | null)?.value;
    const confirmed = choice === 'anyway';
    try {
      saved = await api.saveActivity({ ...(await readForm(form, saved)), confirmed }, saved?.id);
      const problems = saved.problems?.map(problemInWords) ?? [];
      if (choice === 'preview') {
        const { token } = await api.preview(saved.id);
        keepAlive(token);
        preview = await launchedGame({ ...session, token });
        return draw(problems);
      }
      if (problems.length > 0 && !confirmed) return draw(problems, true);
      draw();
      await options.then(saved, confirmed);
    } catch (error) {
      draw(
        [(error as Error).message],
        error instanceof ProblemError && error.code === 'activity/exposes-key',
      );
    }
  });
  draw();
  return form;
}

/** Turns the waiting page into a document. */
export function showDocument(content: TemplateResult): void {
  const main = document.querySelector('main')!;
  main.className = 'wide';
  main.replaceChildren();
  render(content, main);
}
