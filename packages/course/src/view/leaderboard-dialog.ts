import type { LeaderboardLine } from '@playleaf/referee/protocol';
import type { Dialog } from '@playleaf/shell/frame/dialogs';
import { html, type TemplateResult } from 'lit';
import { sheet } from './sheet.ts';
import type { Voice } from './wording.ts';

/** The referee lists this many, and after them the learner, with no place. */
const RANKED = 10;

export function leaderboardDialog({ t }: Voice, lines: readonly LeaderboardLine[]): Dialog<never> {
  const line = ({ nickname, experience, you }: LeaderboardLine, index: number): TemplateResult => {
    const place = 1 + lines.findIndex((other) => other.experience === experience);
    return html`<li class=${you ? 'you' : ''}>
      <span class="place place-${place}">${index < RANKED ? place : '…'}</span>
      <b>${you ? t('you', { nickname }) : nickname}</b>
      <span>${t('experience', { count: experience })}</span>
    </li>`;
  };
  const note = t(lines.length > 0 ? 'nicknames' : 'noLeaders');
  return {
    title: t('leaderboard'),
    spoken: [
      note,
      ...lines.map(
        ({ nickname, experience, you }) =>
          `${you ? t('you', { nickname }) : nickname}, ${t('experience', { count: experience })}.`,
      ),
    ].join(' '),
    body: (close) =>
      sheet(
        html`<p id="lead" class="muted">${note}</p>
          <ol class="leaders" ?hidden=${lines.length === 0}>
            ${lines.map(line)}
          </ol>
          <button class="primary" aria-describedby="lead" @click=${() => close()}>
            ${t('done')}
          </button>`,
      ),
  };
}
