// Checks the work in hand, and takes it to the course, the library or the public.
import type { BaseSettings } from '@playleaf/core/game';
import { ProblemError } from '@playleaf/core/problem';
import { attributeName, checkSettings } from '@playleaf/core/settings';
import { questionTask } from '@playleaf/questions/question-type';
import type { Embed } from '@playleaf/shell/embed/code';
import { BLANK_DRAFT } from './draft.ts';
import type { ActivityToSave } from './host.ts';
import { CONTENT_EDITORS } from './steps/content-editors.ts';
import type { Workbench } from './workbench.ts';

/** Addresses that nothing entered here has replaced. A server fetches none. */
export function addressesInUse(bench: Workbench): Record<string, string> {
  const { settings, questions, draft, host } = bench;
  const isOpen = (name: string): boolean =>
    name === 'questions'
      ? questions.length === 0
      : name in bench.game!.schema && !(name in settings);
  return Object.fromEntries(
    Object.entries(draft.addresses).filter(([name]) => !host && isOpen(name)),
  );
}

async function showSetting(bench: Workbench, place: string | undefined): Promise<void> {
  const name = Object.keys(bench.game!.schema).find((one) => attributeName(one) === place);
  const isContent = name !== undefined && CONTENT_EDITORS.get(bench.draft.game!)?.setting === name;
  await bench.show(isContent ? 'content' : 'settings');
  if (name) await bench.element.renderRoot.querySelector('play-settings-form')?.reveal(name);
}

/** Throws what would stop the game from starting, after going to where it can be mended. */
export async function checkWork(bench: Workbench): Promise<void> {
  const { questions, t } = bench;
  const game = bench.game!;
  const addresses = addressesInUse(bench);
  if (bench.usesBank && questions.length === 0 && !addresses.questions) {
    await bench.show('questions');
    throw new ProblemError('activity/no-questions', t('needsQuestions'));
  }
  try {
    const { settings, problems } = checkSettings(game.schema, bench.settings);
    if (problems[0]) throw new ProblemError(problems[0].code, problems[0], problems[0]);
    if (Object.keys(addresses).length > 0) return;
    await game.prepare?.(settings as BaseSettings, questions.map(questionTask));
  } catch (error) {
    await showSetting(bench, (error as Partial<ProblemError>).place);
    throw error;
  }
}

export function titleOf({ values, card }: Workbench): string {
  return String(values.heading ?? '').trim() || card!.title;
}

function activityOf(bench: Workbench, confirmed: boolean): ActivityToSave {
  const { settings, questions, draft } = bench;
  return { game: draft.game!, title: titleOf(bench), settings, questions, confirmed };
}

export function embedOf(bench: Workbench): Embed {
  const { settings, questions, draft, host } = bench;
  return {
    game: draft.game!,
    settings,
    questions: questions.length > 0 ? questions : undefined,
    addresses: addressesInUse(bench),
    activity: host && draft.practiceId,
  };
}

async function save(bench: Workbench, confirmed: boolean): Promise<string> {
  const { saved, grading } = bench.draft;
  const activity = { ...activityOf(bench, confirmed), grading, revisionId: saved?.revisionId };
  const { id, revisionId } = await bench.host!.library.saveActivity(activity, saved?.id);
  bench.change({ saved: { id, revisionId } });
  return id;
}

/** Drops the work in hand, and goes back to wherever the teacher came from. */
export async function leave(bench: Workbench): Promise<void> {
  const { editing } = bench.host ?? {};
  const wasEditing = bench.draft.editing !== undefined;
  if (!editing) await bench.open(BLANK_DRAFT);
  bench.forget();
  if (editing) return editing.done();
  bench.isLibraryOpen = wasEditing;
  await bench.element.focusOn('h2');
}

/** "Add to course", or "Save changes" for an activity that is edited in place. */
export async function finish(bench: Workbench, confirmed: boolean): Promise<void> {
  const form = bench.element.renderRoot.querySelector<HTMLFormElement>('#grading');
  if (form?.checkValidity() === false) {
    form.querySelector('details')!.open = true;
    return void form.reportValidity();
  }
  await checkWork(bench);
  const id = await save(bench, confirmed);
  const { graded, points, editing } = bench.draft;
  if (editing) {
    await leave(bench);
    bench.said = bench.t('saved');
    return;
  }
  // Forgotten first, since the page may be gone as soon as the activity is added.
  bench.forget();
  await bench.host!.add!(id, { graded, points, confirmed }).catch((error: unknown) => {
    bench.change({});
    throw error;
  });
}

/** Practice gets an activity of its own, so that a graded one is never public. */
export async function publishPractice(bench: Workbench, confirmed: boolean): Promise<void> {
  const { library } = bench.host!;
  const { practiceId, saved } = bench.draft;
  if (practiceId && practiceId === saved?.id) return void (await save(bench, confirmed));
  const { id } = await library.saveActivity(activityOf(bench, confirmed), practiceId);
  const shared = await library.share(id, confirmed).catch(async (error: unknown) => {
    if (!practiceId) await library.deleteActivity(id);
    throw error;
  });
  bench.change({ practiceId: shared.id });
}
