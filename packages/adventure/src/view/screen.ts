import { DIRECTIONS } from '@playleaf/core/grid';
import { icon, type IconName } from '@playleaf/shell/icons';
import { SKIN_COLOURS } from '@playleaf/shell/player';
import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import { drawFloor, floorBounds } from '../art/floor-plan.ts';
import { drawPortrait } from '../art/portrait.ts';
import { drawScene } from '../art/scene.ts';
import type { Place } from '../format/adventure.ts';
import { floorName } from '../rules/floor-name.ts';
import { move, SIDES } from '../rules/walk.ts';
import type { Controls } from './controls.ts';
import './door-reader.ts';
import { doorwayInWords } from './narration.ts';
import type { PageOption } from './page.ts';
import type { Play } from './play.ts';

const glyph = (path: string): TemplateResult =>
  html`<svg class="icon stroke" viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;
const ARROW = glyph('M12 20V5M5 11l7-7 7 7');
const AGAIN = glyph('M4 5v5h5M5 10a8 8 0 1 1 0 5');

/** The floors as a stack, with a dot on each where somebody waits. */
function floors(play: Play, current: number): TemplateResult {
  const all = new Set(play.hunt.plan.rooms.map(({ floor }) => floor));
  const waiting = play.walker.leads.map(({ place }) => place.floor);
  return html`<div class="floors" aria-hidden="true">
    <b>${floorName(current, play.view.t)}</b>
    ${[...(all.size > 1 ? all : [])]
      .sort((a, b) => a - b)
      .map(
        (floor) =>
          html`<i
            class="${floor === current ? 'current' : ''} ${waiting.includes(floor) ? 'waiting' : ''}"
            >${floor}</i
          >`,
      )}
  </div>`;
}

/** Each button lies in its direction on the plan, and is named by the player's own side. */
function pad(play: Play, controls: Controls): TemplateResult {
  const { hunt, view } = play;
  const buttons = SIDES.map((side) => {
    const direction = DIRECTIONS.find((one) => controls.sideTowards(one) === side)!;
    const next = move(hunt.plan, hunt.state.position, side);
    const label = [view.t(`step.${side}`), next?.through && doorwayInWords(next.through, view.t)];
    const name = label.filter(Boolean).join(': ');
    return html`<button
      class="${direction} ${next ? '' : 'blocked'}"
      aria-label=${name}
      title=${name}
      @click=${() => play.walker.step(side)}
    >
      ${ARROW}
    </button>`;
  });
  return html`<div class="pad">${buttons}</div>`;
}

function map(play: Play, controls: Controls): TemplateResult {
  const { hunt, walker, view } = play;
  const position = walker.shownPosition;
  const canWalk = !play.isOnSite && play.isRoaming;
  const people = new Map(walker.leads.map(({ place, person }) => [place.id, person]));
  if (play.waitingHere[0]) people.set(hunt.place.id, play.waitingHere[0].person);
  const route = walker.guidedRoute.map((step) => step.position);
  const leavesAt = route.findIndex(({ floor }) => floor !== position.floor);
  const onPick = (place: Place, event: MouseEvent): void => {
    // A finger on the picture makes gestures.
    if (!canWalk || (event as PointerEvent).pointerType !== 'mouse') return;
    controls.picked(event);
    void play.pick({ pick: () => walker.goTo(place) });
  };
  const picture = drawFloor(hunt.plan, position.floor, {
    player: play.hasArrived ? position : undefined,
    current: play.hasArrived ? hunt.plan.roomAt(position)!.place.id : undefined,
    trail: [position, ...(leavesAt < 0 ? route : route.slice(0, leavesAt))],
    people,
    skin: SKIN_COLOURS[view.player.avatar.skin],
    onPick,
  });
  const { left, top, columns, rows } = floorBounds(hunt.plan, position.floor);
  const camera = {
    '--x': position.x - left,
    '--y': position.y - top,
    '--columns': columns,
    '--rows': rows,
  };
  const toggle = ({ target }: Event): void => {
    controls.followsPlan = (target as HTMLInputElement).checked;
  };
  return html`<div class="building">
    <div
      class="window"
      style=${styleMap(camera)}
      role=${play.isOnSite ? nothing : 'application'}
      tabindex=${play.isOnSite ? nothing : 0}
      aria-label=${play.isOnSite ? nothing : view.t('plan')}
    >
      ${keyed(position.floor, picture)}
    </div>
    ${floors(play, position.floor)}
    ${
      canWalk
        ? html`${pad(play, controls)}
            <label class="check follow"
              ><input
                type="checkbox"
                .checked=${controls.followsPlan}
                @change=${toggle}
              />${view.t('followPlan')}</label
            >`
        : nothing
    }
  </div>`;
}

function optionButton(play: Play, controls: Controls, option: PageOption): TemplateResult {
  const pick = (event: MouseEvent): void => {
    controls.picked(event);
    void play.pick(option);
  };
  return html`<button @click=${pick}>
    ${option.person === undefined ? nothing : html`<svg class="face" viewBox="12 6 76 76" aria-hidden="true">${drawPortrait(option.person)}</svg>`}
    <span dir="auto"
      >${option.label} ${option.detail ? html`<small>${option.detail}</small>` : nothing}</span
    >
  </button>`;
}

function tools(play: Play): TemplateResult {
  const { walker, view, hunt } = play;
  const tool = (
    shape: IconName | TemplateResult,
    label: string,
    key: string,
    use: () => void,
    count = 0,
  ): TemplateResult =>
    html`<button class="quiet" aria-keyshortcuts=${key} title="${label} (${key})" @click=${use}>
      ${typeof shape === 'string' ? icon(shape) : shape}<span>${label}</span>
      ${count > 0 ? keyed(count, html`<b aria-hidden="true">${count}</b>`) : nothing}
    </button>`;
  return html`<div class="tools" role="group" aria-label=${view.t('tools')}>
    ${tool('pin', view.t('where'), 'W', () => walker.sayWhere())}
    ${view.settings.hints ? tool('map', view.t('directions'), 'G', () => walker.giveDirections()) : nothing}
    ${tool('bag', view.t('bag'), 'I', () => play.showBag(), hunt.items.length)}
    ${tool(AGAIN, view.t('repeat'), 'R', () => play.repeat())}
  </div>`;
}

/** The plan on one side, and on the other the place, its words and the options. */
export function screen(play: Play, controls: Controls): TemplateResult {
  const { page, hunt, view, aside, isRoaming } = play;
  const { gestures } = controls;
  const person = page.person ?? play.waitingHere[0]?.person;
  const about = hunt.content.adventure.people.find(({ name }) => name === page.person)?.description;
  // While roaming, the newest words are all that matter. In a conversation the question must stay.
  const [text, note] = isRoaming && aside ? [aside, ''] : [page.text, aside || page.note];
  return html`<div
    class="play ${page.person === undefined ? 'roaming' : 'talking'}"
    @keydown=${controls.key}
    @pointerdown=${gestures.down}
    @pointerup=${gestures.up}
  >
    ${map(play, controls)}
    <div class="place">
      ${drawScene(play.hasArrived ? hunt.place.look : 'corridor', person, page.expression)}
      ${play.hasArrived ? html`<b dir="auto">${hunt.place.name}</b>` : nothing}
    </div>
    <div class="sheet">
      <div class="words ${page.expression ?? ''}">
        ${page.person ? html`<h3 dir="auto">${page.person} ${about ? html`<small>${about}</small>` : nothing}</h3>` : nothing}
        ${text ? html`<p dir="auto">${text}</p>` : nothing}
        ${note ? html`<p class="note" dir="auto">${note}</p>` : nothing}
      </div>
      <div class="options" role="group" aria-label=${view.t('options')}>
        ${repeat(
          page.options,
          (option, index) => `${index} ${option.label}`,
          (option) => optionButton(play, controls, option),
        )}
      </div>
      ${play.isOnSite ? html`<play-door-reader .play=${play} ?hidden=${!isRoaming}></play-door-reader>` : nothing}
    </div>
    ${tools(play)}
  </div>`;
}
