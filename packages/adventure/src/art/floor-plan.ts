import { DIRECTIONS, OFFSETS, type Point } from '@playleaf/core/grid';
import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import type { Place } from '../format/adventure.ts';
import type { Doorway, Plan, Position, Room } from '../rules/plan.ts';
import { drawPortrait } from './portrait.ts';
import { DECOR, drawProp, INK } from './props.ts';

/** The side of one step's square, in the plan's own units. */
const CELL = 120;
const MARGIN = 26;
const LETTER_WIDTH = 10;

export interface PlanMarks {
  player?: Position;
  skin?: string;
  /** Who stands in which place, by place id. */
  people?: ReadonlyMap<string, string>;
  /** Spots to draw a trail through, from the player on. */
  trail?: readonly Point[];
  current?: string;
  onPick?: (place: Place, event: MouseEvent) => void;
}

const centre = ({ x, y }: Point): Point => ({ x: (x + 0.5) * CELL, y: (y + 0.5) * CELL });
const degrees = ({ facing }: Position): number => DIRECTIONS.indexOf(facing) * 90;
const isThoroughfare = ({ place }: Room): boolean => ['corridor', 'stairs'].includes(place.look);

/** Signs and props go along the wall with no door in it. */
function isSignBelow(plan: Plan, room: Room): boolean {
  const doors = plan.doorways.filter(({ from }) => from === room.place).map(({ at }) => at.facing);
  return doors.includes('up') && !doors.includes('down');
}

function drawRoom(plan: Plan, room: Room, marks: PlanMarks): SVGTemplateResult {
  const { floor, props } = DECOR[room.place.look];
  const [width, height] = [room.width * CELL, room.height * CELL];
  const pitch = room.place.look === 'stairs' ? 15 : 30;
  const lines = Array.from({ length: width / pitch }, (_, at) => `M${at * pitch} 0v${height}`);
  const foot = isSignBelow(plan, room) ? height - 16 : 62;
  const runner = svg`<rect x="16" y=${height / 2 - 19} width=${width - 32} height="38" rx="8" fill="#c6cfea" />`;
  return svg`<g class="room" transform="translate(${room.x * CELL} ${room.y * CELL})"
    @click=${(event: MouseEvent) => marks.onPick?.(room.place, event)}>
    <rect class="floor" width=${width} height=${height} fill=${floor} />
    <path stroke=${INK} stroke-opacity=${pitch === 15 ? 0.3 : 0.07} stroke-width="2" d=${lines.join('')} />
    ${room.place.look === 'corridor' ? runner : nothing}
    <path fill=${INK} opacity=".13" d="M0 0h${width}v13H9v${height - 13}H0z" />
    ${isThoroughfare(room) ? nothing : [drawProp(props[0], 31, foot, 44), drawProp(props[1], width - 29, foot, 40)]}
    <rect class="wall" width=${width} height=${height} fill="none" stroke=${INK} stroke-width="8" stroke-linejoin="round" />
  </g>`;
}

function drawDoorway({ at, kind }: Doorway): SVGTemplateResult {
  const { x, y } = centre(at);
  const { x: dx, y: dy } = OFFSETS[at.facing];
  const inset = kind === 'door' ? 0.5 : 0.42;
  const spot = `translate(${x + dx * CELL * inset} ${y + dy * CELL * inset})`;
  if (kind === 'door') {
    return svg`<g transform="${spot} rotate(${degrees(at)})">
      <rect class="door" x="-22" y="-6" width="44" height="12" rx="3" fill="#e0a458" stroke=${INK} stroke-width="2" />
    </g>`;
  }
  const turn = { up: 0, down: 180, passage: degrees(at) }[kind];
  return svg`<g transform="${spot} rotate(${turn})" stroke=${INK} stroke-width="2.5" stroke-linejoin="round">
    <rect x="-17" y="-17" width="34" height="34" rx=${kind === 'passage' ? 17 : 7} fill="#fffdf6" />
    <path fill="#3f9d78" d="M0-11L11 1H4v10h-8V1h-7z" />
  </g>`;
}

function drawSign(plan: Plan, room: Room, marks: PlanMarks): SVGTemplateResult | typeof nothing {
  const isCurrent = room.place.id === marks.current;
  // A corridor's sign would cover its doors, and the player already shows which one is meant.
  const isNamed = isCurrent && !marks.player;
  if (isThoroughfare(room) && !isNamed) return nothing;
  const space = room.width * CELL - 12;
  const letters = [...room.place.name];
  const most = Math.floor((isCurrent ? Math.max(space, 200) : space) / (LETTER_WIDTH * 0.85));
  const name = letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : letters.join('');
  const natural = [...name].length * LETTER_WIDTH;
  const width = Math.min(natural, most * LETTER_WIDTH * 0.85);
  const x = (room.x + room.width / 2) * CELL;
  const y = (room.y + (isSignBelow(plan, room) ? room.height : 0)) * CELL;
  return svg`<g class="sign ${isCurrent ? 'current' : ''}" transform="translate(${x} ${y})">
    <rect x=${-width / 2 - 12} y="-14" width=${width + 24} height="28" rx="14" />
    <text y="6" text-anchor="middle" textLength=${width < natural ? width : nothing} lengthAdjust="spacingAndGlyphs">${name}</text>
  </g>`;
}

function drawPerson(plan: Plan, room: Room, name: string): SVGTemplateResult {
  const x = (room.x + room.width / 2) * CELL + (room.width === 1 ? 26 : 0);
  const y = (room.y + room.height / 2) * CELL + (isSignBelow(plan, room) ? 4 : 14);
  return svg`<g transform="translate(${x} ${y})" pointer-events="none">
    <ellipse cy="27" rx="27" ry="6" fill="#2b2d4a40" />
    <g transform="translate(-32 -37) scale(.64)">${drawPortrait(name)}</g>
    <g class="call" stroke=${INK} stroke-width="2.5" stroke-linecap="round" stroke-linejoin="round">
      <path fill="#ffd23f" d="M19-20l2-8a13 13 0 1 1 6 4z" /><path d="M31-44v7m0 6v.5" stroke-width="3.5" />
    </g>
  </g>`;
}

/** The player's face in a ring, whose point shows the way that they face. */
function drawPlayer(position: Position, skin = '#dba068'): SVGTemplateResult {
  const { x, y } = centre(position);
  return svg`<g class="player" style=${styleMap({ translate: `${x}px ${y}px` })} pointer-events="none"
    stroke=${INK} stroke-width="2" stroke-linejoin="round" stroke-linecap="round">
    <path transform="rotate(${degrees(position)})" fill="#17714b" stroke="#fffdf6" stroke-width="3" d="M0-56l24 30a35.5 35.5 0 1 1-48 0z" />
    <circle r="28" fill="#d9f5e4" stroke="none" />
    <path fill="#f6c244" d="M-17 22q17-16 34 0-17 12-34 0z" />
    <circle r="17" fill=${skin} />
    <path fill="#e5594f" d="M-18-6c-1-24 37-24 36 0h7q-4-7-12-6" />
    <path fill="#c8433c" d="M-18-6q22-8 43 0-20 2-43 0z" />
    <path fill="none" d="M-5 8q5 5 10 0" /><path stroke-width="4" d="M-7 0v1M7 0v1" />
  </g>`;
}

/** The squares that a floor's rooms lie within. */
export function floorBounds(
  plan: Plan,
  floor: number,
): Record<'left' | 'top' | 'columns' | 'rows', number> {
  const rooms = plan.rooms.filter((room) => room.floor === floor);
  const left = Math.min(...rooms.map(({ x }) => x));
  const top = Math.min(...rooms.map(({ y }) => y));
  const columns = Math.max(...rooms.map(({ x, width }) => x + width)) - left;
  const rows = Math.max(...rooms.map(({ y, height }) => y + height)) - top;
  return { left, top, columns, rows };
}

/** One floor as a picture. It says nothing that is not also said in words. */
export function drawFloor(plan: Plan, floor: number, marks: PlanMarks): TemplateResult {
  const rooms = plan.rooms.filter((room) => room.floor === floor);
  const { left, top, columns, rows } = floorBounds(plan, floor);
  const box = [
    left * CELL - MARGIN,
    top * CELL - MARGIN,
    columns * CELL + 2 * MARGIN,
    rows * CELL + 2 * MARGIN,
  ];
  const trail = marks.trail?.map(centre).map(({ x, y }) => `${x},${y}`);
  return html`<svg class="plan" viewBox=${box.join(' ')} aria-hidden="true">
    ${rooms.map(({ x, y, width, height }) => svg`<rect x=${x * CELL + 2} y=${y * CELL + 6} width=${width * CELL + 8} height=${height * CELL + 10} rx="8" fill="#0003" />`)}
    ${rooms.map((room) => drawRoom(plan, room, marks))}
    ${plan.doorways.filter(({ at }) => at.floor === floor).map(drawDoorway)}
    ${trail ? svg`<polyline class="trail" points=${trail.join(' ')} />` : nothing}
    ${rooms.map((room) => {
      const name = marks.people?.get(room.place.id);
      return name === undefined ? nothing : drawPerson(plan, room, name);
    })}
    ${rooms.map((room) => drawSign(plan, room, marks))}
    ${marks.player?.floor === floor ? drawPlayer(marks.player, marks.skin) : nothing}
  </svg>`;
}
