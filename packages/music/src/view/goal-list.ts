import { html, nothing, type TemplateResult } from 'lit';
import { leadOf, topLine, type Passage } from '../generate/matrix.ts';
import { SHORTEST_TUNE, type GoalProgress } from '../rules/goals.ts';
import { icon } from './icons.ts';
import { goalText, type Words } from './words.ts';

function renderGoal(t: Words, piece: Passage, goal: GoalProgress): TemplateResult {
  const { met, found, count, name } = goal;
  const counts = count > 0 && name !== 'max-leap' && !met;
  return html`<li class=${met ? 'met' : ''}>
    <span class="dot" role="img" aria-label=${t(met ? 'met' : 'notMet')}>
      ${met ? icon('tick') : nothing}
    </span>
    <span>${goalText(t, piece, goal)}</span>
    ${counts ? html`<b>${t('soFar', { found: Math.min(found, count), count })}</b>` : nothing}
  </li>`;
}

export function renderGoals(
  t: Words,
  piece: Passage,
  goals: readonly GoalProgress[],
): TemplateResult | typeof nothing {
  if (goals.length === 0) return nothing;
  const met = goals.filter((goal) => goal.met).length;
  const isShort = topLine(leadOf(piece).cells).length < SHORTEST_TUNE;
  return html`<div class="goals" role="group" aria-labelledby="goals">
    <p>
      <b id="goals">${t('goals', { met, count: goals.length })}</b>
      ${isShort ? html`<span>${t('tooShort', { count: SHORTEST_TUNE })}</span>` : nothing}
    </p>
    <ul>
      ${goals.map((goal) => renderGoal(t, piece, goal))}
    </ul>
  </div>`;
}

/** What to say about the goals that an edit met or lost. */
export function goalNews(
  t: Words,
  piece: Passage,
  before: readonly GoalProgress[],
  after: readonly GoalProgress[],
): string[] {
  return after
    .filter((goal, index) => goal.met !== before[index]!.met)
    .map((goal) => t(goal.met ? 'goalMet' : 'goalLost', { goal: goalText(t, piece, goal) }));
}

/** One line under the grid, for screens on which the list of goals is out of sight. */
export function nextStep(t: Words, piece: Passage, goals: readonly GoalProgress[]): string {
  if (goals.length === 0 || leadOf(piece).cells.length === 0) return t('composeTip');
  const next = goals.find((goal) => !goal.met);
  return next ? t('nextGoal', { goal: goalText(t, piece, next) }) : t('allMet');
}
