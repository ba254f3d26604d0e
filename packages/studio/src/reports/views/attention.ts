// What the teacher should look at first.
import { html, type TemplateResult } from 'lit';
import { note } from '../../fields.ts';
import type { TaskLine } from '../contract.ts';
import { action, link } from './pieces.ts';
import type { Scene } from './scene.ts';

const KEYS_NAMED = 3;

export function suspicion({ say }: Scene, { suspect, answers, solution }: TaskLine): string {
  return say.t('suspicion', { count: suspect!.count, answers, given: suspect!.text, solution });
}

export function attention(scene: Scene): TemplateResult[] {
  const { report, host, say } = scene;
  const { t } = say;
  const notes = report.tasks
    .filter(({ suspect }) => suspect)
    .slice(0, KEYS_NAMED)
    .map((task) =>
      note(
        html`<div class="row">
          <p class="grow">
            <b>${t('keyLooksWrong')}: ${task.prompt}</b><br />${suspicion(scene, task)}
          </p>
          ${link(scene, { view: 'question', key: task.key }, t('checkKey'))}
        </div>`,
        'warning',
      ),
    );
  const refused = report.learners.filter(({ delivery }) => delivery === 'failed');
  const resend = async (): Promise<string> => {
    for (const { id } of refused) await host.resendGrade(id!);
    return t('resent', { count: refused.length });
  };
  if (refused.length > 0) {
    const content = html`<div class="row">
      <p class="grow">
        <b>${t('refusedGrades', { count: refused.length })}</b><br />${refused[0]!.deliveryError}
      </p>
      ${action(scene, t('resendAll'), resend)}
    </div>`;
    notes.push(note(content, 'error'));
  }
  return notes;
}
