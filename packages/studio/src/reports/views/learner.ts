// One learner: their standing, and each attempt's answers and work.
import type { RichText } from '@playleaf/core/task';
import { icon } from '@playleaf/shell/icons';
import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { note } from '../../fields.ts';
import type { AnswerRecord, AttemptRecord, LearnerLine, TaskRecord } from '../contract.ts';
import { NO_VALUE } from '../formats.ts';
import { heading, shareMeter, tile } from './pieces.ts';
import type { Scene } from './scene.ts';
import { attemptsOf, grantButton, resendButton } from './standing.ts';
import { WorkShelf } from './work.ts';

const texts = (all: RichText[]): unknown =>
  all.length > 0
    ? all.map((text) => html`<play-rich-text .value=${text}></play-rich-text>`)
    : NO_VALUE;

export class LearnerView {
  readonly #id: string;
  readonly #shelf = new WorkShelf();
  #attempts?: AttemptRecord[];
  #loadedFor?: string;

  constructor(id: string) {
    this.#id = id;
  }

  #line({ report }: Scene): LearnerLine | undefined {
    return report.learners.find(({ id }) => id === this.#id);
  }

  /** Fetches again only once the learner has done something. */
  async load(scene: Scene): Promise<void> {
    const activeAt = String(this.#line(scene)?.activeAt);
    if (activeAt === this.#loadedFor) return;
    this.#attempts = await scene.host.learner(this.#id);
    this.#loadedFor = activeAt;
  }

  #answer(scene: Scene, answer: AnswerRecord, key: string): TemplateResult {
    const { say } = scene;
    const { credit, work, number, seconds } = answer;
    const verdict = credit === 1 ? 'right' : credit > 0 ? 'partly' : 'wrong';
    const sign = ({ right: 'tick', partly: 'half', wrong: 'close' } as const)[verdict];
    const facts = [
      say.t(`verdict.${verdict}`, { value: say.percent(credit) }),
      number > 1 && say.t('tryNumber', { number }),
      seconds !== null && say.duration(seconds),
    ];
    return html`<div class="given">
      <span class="sign ${verdict}">${icon(sign)}</span>
      <div class="grow">
        ${work?.kind === 'program' ? nothing : texts(answer.words)}
        <small>${facts.filter(Boolean).join(' · ')}</small>
        ${work ? this.#shelf.render(scene, work, `${key} ${number}`) : nothing}
      </div>
    </div>`;
  }

  #task(scene: Scene, { prompt, solution, answers }: TaskRecord, key: string): TemplateResult {
    const { t } = scene.say;
    const standing = answers.find(({ stands }) => stands) ?? answers[0]!;
    const others = answers.filter((answer) => answer !== standing);
    return html`<li>
      <div class="prompt">${texts([prompt])}</div>
      ${this.#answer(scene, standing, key)}
      ${standing.credit < 1 && solution.length > 0 ? html`<div class="solution"><small>${t('markedRight')}</small>${texts(solution)}</div>` : nothing}
      ${
        others.length > 0
          ? html`<details>
              <summary>${t('otherTries', { count: others.length })}</summary>
              ${others.map((answer) => this.#answer(scene, answer, key))}
            </details>`
          : nothing
      }
    </li>`;
  }

  #attempt(scene: Scene, attempt: AttemptRecord, at: number): TemplateResult {
    const { say } = scene;
    const { id, number, skill, startedAt, isFinished, grade, tasks, slots } = attempt;
    return html`<details class="card attempt" ?open=${at === 0}>
      <summary>
        <b>${skill ? `${skill} · ` : ''}${say.t('attemptNumber', { number })}</b>
        <span class="muted"
          >${say.moment(startedAt)} ·
          ${say.t('answered', { part: tasks.length, whole: slots })}</span
        >
        ${isFinished ? shareMeter(scene, grade) : html`<span class="status playing">${say.t('status.playing')}</span>`}
      </summary>
      <ol>
        ${tasks.map((task, slot) => this.#task(scene, task, `${id} ${slot}`))}
      </ol>
    </details>`;
  }

  render(scene: Scene): unknown {
    const { say, report } = scene;
    const { t } = say;
    const learner = this.#line(scene);
    if (!learner) return nothing;
    const { grade, delivery, deliveryError, activeAt, status } = learner;
    const weak = report.skills.filter(({ struggling }) => struggling.includes(this.#id));
    return html`<div class="row">
        <div class="fills">${heading(say.name(learner))}</div>
        ${grantButton(scene, learner)} ${resendButton(scene, learner)}
      </div>
      ${deliveryError ? note(t('lmsSaid', { error: deliveryError }), delivery === 'failed' ? 'error' : 'warning') : nothing}
      <dl class="tiles">
        ${tile(t('grade'), say.percent(grade), delivery ? `${t('gradebook')}: ${t(`delivery.${delivery}`)}` : '')}
        ${tile(t('progress'), t('outOf', { part: learner.done, whole: learner.total }), t(`status.${status}`))}
        ${tile(t('attempts'), attemptsOf(scene, learner))}
        ${tile(t('time'), say.duration(learner.seconds), activeAt ? t('lastActive', { time: say.moment(activeAt) }) : '')}
      </dl>
      ${weak.length > 0 ? note(t('needsHelpWith', { skills: weak.map(({ name }) => name).join(', ') })) : nothing}
      ${
        this.#attempts
          ? repeat(
              this.#attempts,
              ({ id }) => id,
              (attempt, at) => this.#attempt(scene, attempt, at),
            )
          : html`<p class="muted">${t('loading')}</p>`
      }`;
  }
}
