import type { Theme } from '@playleaf/core/common-settings';
import { loadTranslator } from '@playleaf/core/messages';
import type { Dialog } from '@playleaf/shell/frame/dialogs';
import { loadEntry } from '@playleaf/shell/games';
import { icon } from '@playleaf/shell/icons';
import { html, nothing, type TemplateResult } from 'lit';
import { until } from 'lit/directives/until.js';
import {
  missingFor,
  nextStage,
  type SkillProgress,
  type StageProgress,
} from '../rules/progress.ts';
import { COIN, LOCK, stars } from './pictures.ts';
import { sheet } from './sheet.ts';
import { namesOf, percent, type Voice } from './wording.ts';

function standingOf(
  voice: Voice,
  skill: SkillProgress,
  { open, passed, best, passMark = 0 }: StageProgress,
): string {
  const values = { best: percent(voice, best ?? 0), mark: percent(voice, passMark) };
  if (!open && skill.state !== 'locked') return voice.t('afterTheory');
  return voice.t(passed ? 'bestPassed' : best === undefined ? 'toPass' : 'bestSoFar', values);
}

/** A game's cover and name. One that fails to load says so when it is played. */
function posterOf(
  { locale }: Voice,
  game: string,
  theme: Theme,
): Record<'cover' | 'name', Promise<unknown>> {
  const entry = loadEntry(game);
  return {
    cover: entry.then(({ cover }) => cover(theme)).catch(() => nothing),
    name: entry
      .then(async ({ catalogue }) => (await loadTranslator(catalogue, locale))('title'))
      .catch(() => game),
  };
}

/** A skill's games. It closes with the one to play. */
export function skillDialog(
  voice: Voice,
  skills: readonly SkillProgress[],
  skill: SkillProgress,
  theme: Theme,
): Dialog<StageProgress> {
  const { t } = voice;
  const { name, summary, state, difficulty, reward } = skill;
  const barrier =
    state === 'locked' ? t('firstPass', { needs: namesOf(voice, missingFor(skills, skill)) }) : '';
  const next = nextStage([skill])?.stage;
  const posters = skill.stages.map(({ game }) => posterOf(voice, game, theme));

  function card(
    stage: StageProgress,
    index: number,
    play: (stage: StageProgress) => void,
  ): TemplateResult {
    const action = !stage.open
      ? 'locked'
      : stage.best !== undefined
        ? 'replay'
        : stage.started
          ? 'resume'
          : 'play';
    return html`<li class="stage ${stage.open ? '' : 'shut'}">
      <div class="poster" aria-hidden="true">${until(posters[index]!.cover)}</div>
      <div class="about">
        <h4>${t(stage.name)} <span class="muted">· ${until(posters[index]!.name)}</span></h4>
        <p id="standing-${index}" class=${stage.passed ? 'good' : 'muted'}>
          ${stage.passed ? icon('tick') : nothing} ${standingOf(voice, skill, stage)}
        </p>
        <button
          class=${stage === next ? 'primary' : ''}
          ?data-focus=${stage === next}
          aria-label="${t(action)}: ${t(stage.name)}"
          aria-describedby="lead standing-${index}"
          aria-disabled=${stage.open ? nothing : 'true'}
          @click=${() => stage.open && play(stage)}
        >
          ${stage.open ? nothing : LOCK}${t(action)}
        </button>
      </div>
    </li>`;
  }

  return {
    title: name,
    spoken: `${summary} ${barrier}`,
    wide: skill.stages.length > 1,
    body: (close) =>
      sheet(
        html`<p id="lead" dir="auto">${summary} <b>${barrier}</b></p>
          <ul class="chips">
            <li>${t(difficulty)}</li>
            ${reward.coins > 0 ? html`<li>${COIN}${t('coins', { count: reward.coins })}</li>` : nothing}
            ${reward.experience > 0 ? html`<li>${icon('bolt')}${t('experience', { count: reward.experience })}</li>` : nothing}
            ${reward.item ? html`<li>${icon('bag')}${t(reward.item)}</li>` : nothing}
            <li aria-hidden="true" class="bare">${stars(skill.stars)}</li>
          </ul>
          <ol class="stages">
            ${skill.stages.map((stage, index) => card(stage, index, close))}
          </ol>`,
      ),
  };
}
