import '@playleaf/shell/hud/minimap';
import { hearts, objectives } from '@playleaf/shell/hud/parts';
import { icon } from '@playleaf/shell/icons';
import { css, html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { levelOf } from '../rules/progress.ts';
import { affordable } from '../rules/skills.ts';
import type { MazeState } from '../rules/state.ts';
import { picture } from './art/pictures.ts';
import { chartOf } from './chart.ts';
import type { MazeView } from './maze-view.ts';

/** The tutorial's next lesson, which the player ends by doing it. */
export function lessonFor(
  state: MazeState,
): 'coachWalk' | 'coachWalkTouch' | 'coachCoins' | 'coachFind' | undefined {
  if (state.triggers.some(({ answers }) => answers > 0)) return undefined;
  if (state.steps < 2)
    return matchMedia('(pointer: coarse)').matches ? 'coachWalkTouch' : 'coachWalk';
  return state.picked.length === 0 && state.steps < 20 ? 'coachCoins' : 'coachFind';
}

function coach(view: MazeView): TemplateResult | typeof nothing {
  const { t, session } = view;
  if (!view.input.focused && !view.paused)
    return html`<p class="panel coach" aria-hidden="true">${t('clickToPlay')}</p>`;
  const lesson = view.settings.tutorial ? lessonFor(session.state) : undefined;
  return lesson ? html`<p class="panel coach">${t(lesson)}</p>` : nothing;
}

export function hud(view: MazeView): TemplateResult {
  const { t, shellText, session, narration } = view;
  const { theme } = view.settings;
  const { state, world } = session;
  const goals = narration
    .objectives(state)
    .map((goal) => ({ ...goal, picture: picture(goal.kind, theme) }));
  return html`<div class="hud">
    <div class="corner">
      <div class="panel meters">
        ${state.maxHearts > 0 ? hearts(shellText, state.hearts, state.maxHearts) : nothing}
        <span class="meter" role="img" aria-label=${t('coins', { count: state.coins })}
          >${picture('coin', theme)}${state.coins}</span
        >
        <span class="level">${t('level', { level: levelOf(state) })}</span>
      </div>
      ${objectives(t('objectives'), [...goals, { text: t('exitGoal'), done: false, picture: picture('exit', theme) }])}
    </div>
    <div class="corner end">
      <play-minimap
        role="img"
        aria-label=${shellText('minimap')}
        .chart=${guard([state], () => chartOf(world.maze, state))}
      ></play-minimap>
    </div>
    ${coach(view)} ${view.input.joystick()}
    <div class="corner bottom">
      <button
        class=${affordable(state).length > 0 ? 'beckons' : ''}
        aria-keyshortcuts="K"
        @click=${() => view.openSkills()}
      >
        ${icon('bolt')} ${t('skills')} <kbd aria-hidden="true">K</kbd>
      </button>
      <button aria-keyshortcuts="G" @click=${() => view.openPlaces()}>
        ${icon('pin')} ${shellText('goTo')} <kbd aria-hidden="true">G</kbd>
      </button>
    </div>
  </div>`;
}

export const mazeHudStyles = css`
  .corner:first-child {
    max-inline-size: calc(100% - 110px);
  }
  .corner.bottom {
    align-items: stretch;
  }
  .corner.bottom button {
    justify-content: start;
  }
  .hud button.beckons {
    border-color: #ffd24d;
    color: #ffd24d;
    box-shadow: 0 0 14px #ffd24d88;
  }
  kbd {
    margin-inline-start: auto;
    padding-inline: 0.4em;
    border: 1px solid var(--play-border);
    border-radius: 4px;
    color: var(--play-text-muted);
    font: inherit;
    font-size: 0.8em;
  }
  .coach {
    position: absolute;
    inset: auto 9.5em 0.7em;
    inline-size: fit-content;
    margin-inline: auto;
    padding: 0.6em 1em;
    border-color: #6fe0a8;
    text-align: center;
  }
  @media (pointer: coarse) {
    kbd {
      display: none;
    }
  }
  @container (width < 36em) {
    .hud {
      font-size: 0.8em;
    }
    .level {
      display: none;
    }
    .objectives {
      display: flex;
      flex-wrap: wrap;
      gap: 0 0.7em;
    }
    .coach {
      inset: auto 0.5em 146px;
    }
  }
`;
