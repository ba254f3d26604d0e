// Small pictures of what has no picture of its own: a piece of music and the shape of a story.
import { layOut } from '@playleaf/adventure/editor/graph-layout';
import { storyLinks } from '@playleaf/adventure/editor/outline';
import type { Adventure } from '@playleaf/adventure/format/adventure';
import type { Music } from '@playleaf/music/generate/music';
import { html, svg, type TemplateResult } from 'lit';

const COLOURS = ['#6fe0a8', '#ffd24d', '#8fb8ff', '#ff97a4', '#d58cff'];
const EVENT_COLOURS = {
  dialog: '#8fb8ff',
  quiz: '#ffd24d',
  choice: '#d58cff',
  win: '#2fae6f',
  lose: '#e5533f',
};

export function pianoRoll({ notes, length }: Music): TemplateResult {
  const instruments = [...new Set(notes.map(({ instrument }) => instrument))].sort();
  return html`<svg
    viewBox="0 -100 ${length} 72"
    preserveAspectRatio="none"
    style="background: #171a26"
  >
    ${notes.map(({ step, midi, length, instrument }) => svg`<rect x=${step} y=${-midi} width=${length * 0.9} height="1.4" fill=${COLOURS[instruments.indexOf(instrument) % COLOURS.length]} />`)}
  </svg>`;
}

export function storyShape(adventure: Adventure): TemplateResult {
  const { width, height, nodes, edges } = layOut(adventure.events.length, storyLinks(adventure));
  return html`<svg viewBox="0 0 ${width} ${height}">
    ${edges.map(({ points }) => svg`<polyline points=${points.map(({ x, y }) => `${x},${y}`).join(' ')} fill="none" stroke="#737a94" stroke-width="6" />`)}
    ${adventure.events.map(({ kind, ending }, i) => svg`<rect x=${nodes[i]!.x - 70} y=${nodes[i]!.y - 26} width="140" height="52" rx=${kind === 'choice' ? 26 : 6} fill=${EVENT_COLOURS[ending ?? kind]} />`)}
  </svg>`;
}
