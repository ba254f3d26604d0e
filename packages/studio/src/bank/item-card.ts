import { placedProblem } from '@playleaf/questions/bank';
import { asText, isFullCredit, type Question } from '@playleaf/questions/model';
import { promptInWords, solutionInWords } from '@playleaf/questions/wording';
import { icon } from '@playleaf/shell/icons';
import '@playleaf/shell/question/rich-text';
import { html, nothing, type TemplateResult } from 'lit';
import { iconButton, note, options, valueOf } from '../fields.ts';
import type { Words } from '../messages/catalogue.ts';
import type { WordedElement } from '../messages/worded-element.ts';
import type { Item } from './sheet.ts';

const LEVELS = ['1', '2', '3', '4', '5'] as const;

export interface ItemActions {
  edit(): void;
  remove(): void;
  setDifficulty(level: number): void;
}

/** Every option, with the right ones marked. Other types show their key alone. */
function answers(question: Question, t: Words): TemplateResult {
  const key =
    question.type === 'truefalse' ? [asText(t(`${question.answer}`))] : solutionInWords(question);
  const list = 'options' in question ? question.options : key.map((text) => ({ text, credit: 1 }));
  const answer = ({ text, credit }: (typeof list)[number]): TemplateResult => {
    const isRight = question.type === 'multiple' ? credit > 0 : isFullCredit(credit);
    return html`<li class=${isRight ? 'right' : ''}>
      ${isRight ? html`${icon('tick')}<span class="visually-hidden">${t('rightAnswer')}</span>` : nothing}
      <play-rich-text .value=${text}></play-rich-text>
      ${!isRight && credit > 0 ? `(${Math.round(credit * 100)}%)` : nothing}
    </li>`;
  };
  return html`<ul class="answers">
    ${list.map(answer)}
  </ul>`;
}

export function itemCard(
  item: Item,
  number: number,
  { t, tell }: Pick<WordedElement, 't' | 'tell'>,
  actions: ItemActions,
): TemplateResult {
  const { question, problems } = item;
  const notes = problems.map((problem) => note(tell(placedProblem(problem)), problem.severity));
  const remove = iconButton('delete', t('deleteQuestion', { number }), actions.remove);
  if (!question) {
    return html`<div class="card item broken">
      <span class="number">${number}</span>
      <div class="body"><strong>${t('leftOut')}</strong>${notes}</div>
      <div class="tools">
        <button class="edit" aria-label=${t('correctQuestion', { number })} @click=${actions.edit}>
          ${t('correct')}
        </button>
        ${remove}
      </div>
    </div>`;
  }
  const levels = LEVELS.map((level) => [level, t(`level.${level}`)] as const);
  return html`<div class="card item">
    <span class="number">${number}</span>
    <div class="body">
      ${question.instructions ? html`<play-rich-text class="muted" .value=${question.instructions}></play-rich-text>` : nothing}
      <play-rich-text class="prompt" .value=${promptInWords(question)}></play-rich-text>
      ${answers(question, t)} ${notes}
    </div>
    <div class="tools">
      <select
        aria-label=${t('difficultyOf', { number })}
        @change=${(event: Event) => actions.setDifficulty(Number(valueOf(event)))}
      >
        ${options<string>(levels, String(question.difficulty ?? 3))}
      </select>
      ${iconButton('edit', t('editQuestion', { number }), actions.edit)} ${remove}
    </div>
  </div>`;
}
