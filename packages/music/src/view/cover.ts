import type { Theme } from '@playleaf/core/common-settings';
import { html, svg, type TemplateResult } from 'lit';
import type { Instrument } from '../generate/instruments.ts';
import { figure, MUSICIANS } from './musicians.ts';

const SKIES: Readonly<Record<Theme, string>> = {
  dungeon: '#3d2a6b',
  space: '#12467a',
  forest: '#1b5c47',
};
const LINE_UP: Instrument[] = [
  'cymbals',
  'shakers',
  'guitar',
  'drums',
  'piano',
  'bells',
  'violin',
  'mandolin',
];
/** The rows of the tune that floats over the band. */
const TUNE = [1, 2, 4, 3, 1, 3, 4, 2, 3, 4, 2, 0, 2, 3, 1];

export function cover(theme: Theme): TemplateResult {
  const notes = TUNE.map((row, step) => ({ x: 40 + step * 40, y: 112 - row * 11 }));
  return html`<svg viewBox="0 0 640 280" preserveAspectRatio="xMidYMid slice">
    <rect width="640" height="280" fill=${SKIES[theme]} />
    <path d="M90 0h16l250 200H170zm444 0h16l-80 200H284zM312 0h16l70 200H242z" fill="#fff1" />
    <path
      d="M0 24h640M20 46h640M0 138h640"
      stroke="#fff7"
      stroke-width="2"
      stroke-linecap="round"
      stroke-dasharray="0 53 0 31 0 74"
    />
    <ellipse cx="320" cy="262" rx="460" ry="82" fill="#0a0b1a" opacity=".65" />
    <polyline
      points=${notes.map(({ x, y }) => `${x},${y}`).join(' ')}
      fill="none"
      stroke="#fff5"
      stroke-width="2"
    />
    ${notes.map(({ x, y }, step) => {
      const { colour, shape } = MUSICIANS[LINE_UP[(step * 3) % LINE_UP.length]!];
      return svg`<circle cx=${x} cy=${y} r="15" fill=${colour} opacity=".16"/>
        <path d=${shape} fill=${colour} stroke="#fff" stroke-width="1.5" stroke-linejoin="round"
          transform="translate(${x - 9} ${y - 9}) scale(.75)"/>`;
    })}
    ${LINE_UP.map(
      (instrument, place) =>
        svg`<g transform="translate(${22 + place * 75} ${138 - Math.abs(place - 3.5) * 3}) scale(1.1)">
          ${figure(instrument, place % 3 ? 'singing' : 'idle')}</g>`,
    )}
  </svg>`;
}
