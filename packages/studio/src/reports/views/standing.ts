// One learner's state, as the class table and the learner's own page show it.
import { icon } from '@playleaf/shell/icons';
import { html, nothing, type TemplateResult } from 'lit';
import { studioIcon } from '../../icons.ts';
import type { LearnerLine } from '../contract.ts';
import { NO_VALUE } from '../formats.ts';
import { action } from './pieces.ts';
import type { Scene } from './scene.ts';

export function attemptsOf(
  { say, report }: Scene,
  { attempts, extraAttempts }: LearnerLine,
): string {
  if (report.attemptLimit === null) return say.number(attempts);
  return say.t('outOf', { part: attempts, whole: report.attemptLimit + extraAttempts });
}

export function deliveryOf({ say }: Scene, { delivery }: LearnerLine): TemplateResult | string {
  if (!delivery) return NO_VALUE;
  const sign =
    delivery === 'sent' ? icon('tick') : studioIcon(delivery === 'failed' ? 'warning' : 'upload');
  return html`<span class="delivery ${delivery}">${sign} ${say.t(`delivery.${delivery}`)}</span>`;
}

export function grantButton(scene: Scene, learner: LearnerLine, classes = ''): unknown {
  const { host, say, report } = scene;
  const grant = async (): Promise<string> => {
    await host.grantAttempt(learner.id!);
    return say.t('granted', { name: say.name(learner) });
  };
  return report.attemptLimit === null ? nothing : action(scene, say.t('grant'), grant, classes);
}

export function resendButton(scene: Scene, learner: LearnerLine, classes = ''): unknown {
  const { host, say } = scene;
  const resend = async (): Promise<string> => {
    await host.resendGrade(learner.id!);
    return say.t('resent', { count: 1 });
  };
  return learner.delivery ? action(scene, say.t('resend'), resend, classes) : nothing;
}
