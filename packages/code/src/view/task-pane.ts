import type { SlotProgress } from '@playleaf/core/game';
import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { Words } from '../messages/catalogue.ts';
import type { Level } from '../modes/mode-view.ts';
import { shortfallOf, type Goals } from '../rules/goals.ts';
import { prose, withCode } from './prose.ts';
import { symbol } from './symbols.ts';

function goalList({ requires = [], maxLines }: Level, source: string, t: Words): unknown {
  if (requires.length === 0 && !maxLines) return nothing;
  const goals = { requires, maxLines } as Goals;
  const { missing, lines, tooLong } = shortfallOf(source, goals);
  const rows = goals.requires.map((name) => ({
    met: !missing.includes(name),
    text: t(`needs_${name}`),
  }));
  if (maxLines)
    rows.push({ met: !tooLong && lines > 0, text: t('sizeGoal', { count: maxLines, lines }) });
  return html`<ul class="goals" aria-label=${t('goals')}>
    ${rows.map(
      ({ met, text }) =>
        html`<li class=${met ? 'met' : ''}>
          ${symbol(met ? 'check' : 'circle')}
          <span class="visually-hidden">${t(met ? 'goalMet' : 'goalOpen')}</span>
          <span>${withCode(text)}</span>
        </li>`,
    )}
  </ul>`;
}

export function taskText(
  level: Level,
  task: string | undefined,
  source: string,
  t: Words,
): TemplateResult {
  return html`${prose([task, ...level.brief].filter(Boolean).join('\n\n'))}
  ${guard([source], () => goalList(level, source, t))} ${level.panel}`;
}

/** One mark a level: a tick where it was solved, a ring around the current one. */
export function levelMarks(slots: readonly SlotProgress[], current: number, t: Words): unknown {
  if (slots.length < 2 || slots.length > 10) return nothing;
  const solved = slots.filter((slot) => slot.solved).length;
  return html`<span
    class="marks"
    role="img"
    aria-label=${t('levelsSolved', { solved, count: slots.length })}
  >
    ${slots.map(
      (slot, at) =>
        html`<i class="${slot.solved ? 'solved' : ''} ${at === current ? 'here' : ''}"
          >${slot.solved ? symbol('check') : nothing}</i
        >`,
    )}
  </span>`;
}
