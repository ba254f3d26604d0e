// One question: how it was answered, and the way to correct its key.
import type { Question } from '@playleaf/questions/model';
import { html, nothing, type TemplateResult } from 'lit';
import { note } from '../../fields.ts';
import type { TaskLine } from '../contract.ts';
import '../key-editor.ts';
import { suspicion } from './attention.ts';
import { action, columns, heading, meter, table, tile, words } from './pieces.ts';
import type { Scene } from './scene.ts';

function answers({ say }: Scene, task: TaskLine): TemplateResult {
  const { t } = say;
  const line = (label: unknown, count: number, tone: string): TemplateResult =>
    html`<tr>
      <th scope="row" class="prose">${label}</th>
      <td>${meter(count / task.answers, say.number(count), tone)}</td>
    </tr>`;
  const rest = task.wrongAnswers.reduce(
    (left, { count }) => left - count,
    task.answers - task.right,
  );
  return html`<div class="card stack">
    <h3>${t('firstAnswers')}</h3>
    ${table(t('firstAnswers'), columns(t('answer'), t('howMany')), [
      line(
        html`${words(task.solution)} <span class="badge good">${t('markedRight')}</span>`,
        task.right,
        '',
      ),
      ...task.wrongAnswers.map(({ text, count }) => line(words(text), count, 'low')),
      rest > 0 ? line(t('otherAnswers'), rest, 'low') : nothing,
    ])}
  </div>`;
}

export class QuestionView {
  readonly #key: string;
  #question?: Question;

  constructor(key: string) {
    this.#key = key;
  }

  #task({ report }: Scene): TaskLine | undefined {
    return report.tasks.find(({ key }) => key === this.#key);
  }

  async load(scene: Scene): Promise<void> {
    const task = this.#task(scene);
    if (task?.isCorrectable) this.#question = await scene.host.question(task.taskId);
  }

  #correction(scene: Scene, { taskId }: TaskLine): TemplateResult {
    const { t, locale } = scene.say;
    const change = ({ detail }: CustomEvent<Question>): void => {
      this.#question = detail;
      scene.redraw();
    };
    const correct = async (): Promise<string> => {
      const { attempts } = await scene.host.correctKey(taskId, this.#question!);
      return t('corrected', { count: attempts });
    };
    return html`<div class="card stack">
      <h3>${t('correctKey')}</h3>
      <play-key-editor
        .locale=${locale}
        .value=${this.#question}
        @key-change=${change}
      ></play-key-editor>
      <small>${t('aboutCorrecting')}</small>
      <div>${action(scene, t('markAgain'), correct, 'primary')}</div>
    </div>`;
  }

  render(scene: Scene): unknown {
    const { say } = scene;
    const { t } = say;
    const task = this.#task(scene);
    if (!task) return nothing;
    const question = this.#question;
    const hasMore =
      question && (question.instructions || /<(img|pre|table|audio)/.test(question.prompt.text));
    return html`${heading(words(task.prompt || t('question')))}
      ${hasMore ? html`<div class="card stack">${[question.instructions, question.prompt].map((text) => text && html`<play-rich-text .value=${text}></play-rich-text>`)}</div>` : nothing}
      ${task.suspect ? note(`${suspicion(scene, task)} ${task.isCorrectable ? '' : t('keyIsInStory')}`, 'warning') : nothing}
      <dl class="tiles">
        ${tile(t('rightFirstTime'), say.percent(task.right / task.answers), t('outOf', { part: task.right, whole: task.answers }))}
        ${tile(t('time'), say.duration(task.meanSeconds), t('onAverage'))}
        ${tile(t('tries'), say.number(task.meanTries), t('onAverage'))}
        ${tile(t('difficulty'), t('outOf', { part: say.number(task.learned), whole: 5 }), t('ratedAs', { value: task.rated }))}
      </dl>
      <div class="charts">
        ${answers(scene, task)}${question ? this.#correction(scene, task) : nothing}
      </div>`;
  }
}
