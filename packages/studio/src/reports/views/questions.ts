import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { TaskLine } from '../contract.ts';
import { NO_VALUE } from '../formats.ts';
import { columns, empty, link, shareMeter, table, words } from './pieces.ts';
import type { Scene } from './scene.ts';

function row(scene: Scene, task: TaskLine): TemplateResult {
  const { say } = scene;
  const { t } = say;
  const [wrong] = task.wrongAnswers;
  return html`<tr>
    <th scope="row" class="prose">
      ${link(scene, { view: 'question', key: task.key }, words(task.prompt || t('question')))}
      <div>
        ${task.suspect ? html`<span class="badge warning">${t('keyLooksWrong')}</span>` : nothing}
        ${task.skill ? html`<span class="badge">${task.skill}</span>` : nothing}
      </div>
    </th>
    <td>
      ${shareMeter(scene, task.right / task.answers)}<small
        >${t('outOf', { part: task.right, whole: task.answers })}</small
      >
    </td>
    <td class="prose">
      ${wrong ? html`${words(wrong.text)}<small>${t('times', { count: wrong.count })}</small>` : NO_VALUE}
    </td>
    <td>${say.duration(task.meanSeconds)}</td>
    <td>${say.number(task.meanTries)}</td>
    <td>${say.number(task.learned)}<small>${t('ratedAs', { value: task.rated })}</small></td>
  </tr>`;
}

export function questionsView(scene: Scene): TemplateResult {
  const { t } = scene.say;
  const { tasks } = scene.report;
  if (tasks.length === 0) return empty(t('noAnswers'), t('fillsIn'));
  const names = [
    'question',
    'rightFirstTime',
    'commonWrong',
    'time',
    'tries',
    'difficulty',
  ] as const;
  return html`<div class="card stack">
    ${table(
      t('questions'),
      columns(...names.map((name) => t(name))),
      repeat(
        tasks,
        ({ key }) => key,
        (task) => row(scene, task),
      ),
    )}
    <small>${t('aboutQuestions')}</small>
  </div>`;
}
