import { OFFSETS, type Point } from '@playleaf/core/grid';
import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { drawPortrait } from '../art/portrait.ts';
import type { Desk } from './desk.ts';
import { LABEL_LETTERS, layOut, neighbourOf, NODE, type GraphLayout } from './graph-layout.ts';
import { castOf, eventInWords, eventName, type Link } from './outline.ts';

const WAYS: Readonly<Record<string, Point>> = {
  ArrowUp: OFFSETS.up,
  ArrowDown: OFFSETS.down,
  ArrowLeft: OFFSETS.left,
  ArrowRight: OFFSETS.right,
};

const em = (units: number): string => `${units / 16}em`;

/** Typing changes the adventure at every letter, but seldom its shape. */
const layouts = new WeakMap<Desk, { shape: string; layout: GraphLayout }>();

function layoutOf(desk: Desk): GraphLayout {
  const { links } = desk.analysis;
  const count = desk.adventure.events.length;
  const shape = JSON.stringify([count, links]);
  if (layouts.get(desk)?.shape !== shape)
    layouts.set(desk, { shape, layout: layOut(count, links) });
  return layouts.get(desk)!.layout;
}

function curveThrough(points: readonly Point[]): string {
  const bends = points.slice(1, -1).map((point, at) => {
    const next = points[at + 2]!;
    return `Q${point.x} ${point.y} ${(point.x + next.x) / 2} ${(point.y + next.y) / 2}`;
  });
  const [first, last] = [points[0]!, points.at(-1)!];
  return `M${first.x} ${first.y}${bends.join('')}L${last.x} ${last.y}`;
}

function drawEdge(
  link: Link,
  { points, label }: GraphLayout['edges'][number],
  selected: number,
): SVGTemplateResult {
  const text = link.items.join(', ');
  const shown = text.length > LABEL_LETTERS ? `${text.slice(0, LABEL_LETTERS - 1)}…` : text;
  const isNear = link.from === selected || link.to === selected;
  return svg`<path class="edge ${link.byOption ? 'option' : ''} ${isNear ? 'near' : ''}" d=${curveThrough(points)} marker-end="url(#head)" />
    ${label ? svg`<text x=${label.x} y=${label.y + 4} text-anchor="middle">${shown}</text>` : nothing}`;
}

function drawNode(desk: Desk, index: number, { x, y }: Point): TemplateResult {
  const { adventure, analysis, t } = desk;
  const event = adventure.events[index]!;
  const isSelected = index === desk.selected('events');
  const { person, place } = castOf(adventure, event, t);
  const hasFault =
    desk.isChecked &&
    analysis.findings.some(({ field }) => field.list === 'events' && field.index === index);
  const words = eventInWords(adventure, analysis.links, index, t);
  const role = event.ending ?? event.kind;
  const box = {
    left: em(x - NODE.width / 2),
    top: em(y - NODE.height / 2),
    width: em(NODE.width),
    height: em(NODE.height),
  };
  return html`<div
    class="node ${role} ${hasFault ? 'faulty' : ''}"
    role="option"
    style=${styleMap(box)}
    data-field="events[${index}]"
    tabindex=${isSelected ? 0 : -1}
    aria-selected=${isSelected}
    @click=${() => desk.select('events', index)}
  >
    <svg viewBox="12 6 76 76" aria-hidden="true">${drawPortrait(event.person)}</svg>
    <span class="visually-hidden"
      >${eventName(adventure, index, t)}. ${words} ${hasFault ? t('hasFault') : ''}</span
    >
    <em aria-hidden="true">${index + 1}</em>
    <span aria-hidden="true"><b>${person}</b><small>${place}</small></span>
    ${role === 'dialog' ? nothing : html`<i aria-hidden="true">${t(role)}</i>`}
  </div>`;
}

/** The story as boxes and arrows. To a screen reader it is a list box that says the same in words. */
export function storyGraph(desk: Desk): TemplateResult {
  const layout = layoutOf(desk);
  const { links } = desk.analysis;
  const selected = desk.selected('events');
  const onKey = (event: KeyboardEvent): void => {
    const way = WAYS[event.key];
    const ends: Record<string, number> = { Home: 0, End: layout.nodes.length - 1 };
    const next = way ? (neighbourOf(layout, links, selected, way) ?? selected) : ends[event.key];
    if (next === undefined && event.key !== 'Enter') return;
    event.preventDefault();
    void desk.focus(next === undefined ? `events[${selected}].kind` : `events[${next}]`);
  };
  return html`<div class="graph" dir="ltr">
      <div
        class="canvas"
        style=${styleMap({ '--ems': layout.width / 16, width: em(layout.width), height: em(layout.height) })}
      >
        <svg class="edges" viewBox="0 0 ${layout.width} ${layout.height}" aria-hidden="true">
          <marker
            id="head"
            viewBox="0 0 10 10"
            refX="9"
            refY="5"
            markerWidth="10"
            markerHeight="10"
            markerUnits="userSpaceOnUse"
            orient="auto"
          >
            <path d="M0 0l10 5-10 5z" />
          </marker>
          ${links.map((link, at) => drawEdge(link, layout.edges[at]!, selected))}
        </svg>
        <div
          role="listbox"
          aria-label=${desk.t('graph')}
          aria-describedby="graph-help"
          @keydown=${onKey}
        >
          ${layout.nodes.map((middle, index) => drawNode(desk, index, middle))}
        </div>
      </div>
    </div>
    <p class="muted hint" id="graph-help">${desk.t('graphHelp')}</p>`;
}
