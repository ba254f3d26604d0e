import type { Step } from '../draft.ts';
import { checkWork } from '../finishing.ts';
import type { Workbench } from '../workbench.ts';

type Editor = HTMLElement & { settle(): Promise<boolean> };

/** Whether the screen can be left: a half-written question is kept first, if it can be. */
export async function settle(bench: Workbench): Promise<boolean> {
  const editor = bench.element.renderRoot.querySelector<Editor>(
    'play-bank-editor, play-course-builder',
  );
  return (await editor?.settle()) ?? true;
}

export async function goTo(bench: Workbench, step: Step): Promise<void> {
  if (!(await settle(bench))) return;
  if (step === 'share') await checkWork(bench);
  await bench.show(step);
}

export function goOn(bench: Workbench, by = 1): Promise<void> {
  const { steps, draft } = bench;
  return goTo(bench, steps[steps.indexOf(draft.step) + by]!);
}
