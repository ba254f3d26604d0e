import '@playleaf/shell/hud/minimap';
import type { Chart, Marker } from '@playleaf/shell/hud/minimap';
import { hearts, objectives } from '@playleaf/shell/hud/parts';
import { icon, type IconName } from '@playleaf/shell/icons';
import type { InputController } from '@playleaf/shell/input/input-controller';
import { css, html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { styleMap } from 'lit/directives/style-map.js';
import { SCENERY, type Scenery } from '../art/colours.ts';
import { DISK_COLOUR, EXIT_COLOUR, paintDisk, paintExit } from '../art/things.ts';
import { TRY_COST, triesLeft } from '../rules/energy.ts';
import type { Expedition } from '../rules/expedition.ts';
import type { Command, ExploreView } from './explore-view.ts';
import { picture } from './picture.ts';

const MAP_SPAN = 44;

function chartOf(expedition: Expedition, scenery: Scenery): Chart {
  const { world, state, fog, hasAllDisks } = expedition;
  const { level } = world;
  const seen = world
    .near(state.hero, MAP_SPAN / 2)
    .filter(
      ({ id, kind, x, y }) => kind !== 'guard' && fog.isSeen(x, y) && !state.done.includes(id),
    );
  const markers = seen.map(({ x, y, kind }): Marker =>
    kind === 'disk'
      ? { x, y, shape: 'diamond', colour: DISK_COLOUR }
      : { x, y, shape: 'square', colour: '#ffd24d' },
  );
  if (hasAllDisks || fog.isSeen(level.exit.x, level.exit.y)) {
    markers.push({ ...level.exit, shape: 'triangle', colour: EXIT_COLOUR });
  }
  const tile = (x: number, y: number): string | undefined => {
    if (!fog.isSeen(x, y)) return undefined;
    const isFloor = world.isFloor(x, y);
    if (level.terrain === 'caves') return isFloor ? scenery.bare : scenery.hills[0];
    return isFloor ? scenery.floor : level.plan[y]![x] === '-' ? undefined : scenery.cliff;
  };
  const size = { width: level.rows[0]!.length, height: level.rows.length };
  return { ...size, tile, markers, player: state.hero, span: MAP_SPAN };
}

/** Everything that lies over the map. */
export function hud(view: ExploreView, input: InputController<Command>): TemplateResult {
  const { t, shellText, expedition, settings } = view;
  const { world, state, found, hasAllDisks } = expedition;
  const tries = triesLeft(state);
  const energy = `${t('energy', { energy: state.energy })} ${t('tries', { count: tries })}`;
  const goals = [
    {
      text: t('disks', { found, total: world.disks.length }),
      done: hasAllDisks,
      picture: guard([], () => picture(paintDisk, 0.85)),
    },
    {
      text: t('reachGate'),
      done: false,
      picture: guard([], () => picture((pen) => paintExit(pen, true), 1.7, 0.4)),
    },
  ];
  const button = (command: Command, shape: IconName, label: string): TemplateResult =>
    html`<button aria-label=${label} title=${label} @click=${() => view.command(command)}>
      ${icon(shape)}<span>${label}</span>
    </button>`;
  return html`<div class="hud">
    <div class="corner">
      <div class="panel meters">
        ${settings.combat ? hearts(shellText, state.hearts, world.hearts) : nothing}
        <span class="meter energy" role="img" aria-label=${energy} title=${energy}>
          ${icon('bolt')} ${state.energy}
          <i
            style=${styleMap({ '--share': `${((state.energy % TRY_COST) / TRY_COST) * 100}%` })}
          ></i>
          ${tries > 0 ? html`<b>×${tries}</b>` : nothing}
        </span>
      </div>
      ${objectives(t('objectives'), hasAllDisks ? goals : goals.slice(0, 1))}
    </div>
    <div class="corner end">
      <play-minimap
        role="img"
        aria-label=${shellText('minimap')}
        .chart=${guard([state.hero], () => chartOf(expedition, SCENERY[settings.theme]))}
      ></play-minimap>
    </div>
    ${input.joystick()}
    <div class="corner bottom">
      ${settings.combat ? input.actionButton('fire', t('fire'), icon('bolt')) : nothing}
      <div class="tools">
        ${view.hasLesson ? button('journal', 'book', t('journal')) : nothing}
        ${button('look', 'eye', t('look'))} ${button('go-to', 'pin', shellText('goTo'))}
      </div>
    </div>
  </div>`;
}

export const exploreStyles = css`
  .corner:first-child {
    max-inline-size: 60%;
  }
  .energy {
    color: #ffe27a;
  }
  .energy svg {
    fill: currentColor;
  }
  .energy i {
    inline-size: 2.6em;
    block-size: 0.5em;
    border: 1px solid #ffffff55;
    border-radius: 1em;
    background: linear-gradient(currentColor 0 0) 0 / var(--share) 100% no-repeat;
  }
  .objectives canvas {
    inline-size: 1.25em;
  }
  .tools {
    display: flex;
    gap: 0.3em;
  }
  .hud button.action {
    margin: 0 0.6em 0.2em;
    background: #1f7fa8d9;
  }
  @container (width < 44em) {
    .tools button {
      inline-size: 44px;
      padding: 0;
    }
    .tools span {
      display: none;
    }
  }
`;
