import { html, svg, type SVGTemplateResult, type TemplateResult } from 'lit';
import type { Instrument } from '../generate/instruments.ts';

interface Musician {
  colour: string;
  /** The outline of its notes, in a box of 24. */
  shape: string;
  /** The character, in a box of 64.  */
  body: SVGTemplateResult;
  /** Where its face goes, and how large. */
  face: string;
}

const WOOD = '#8a5a3c';
const CREAM = '#fff4dc';

export const MUSICIANS: Readonly<Record<Instrument, Musician>> = {
  bells: {
    colour: '#ffd35c',
    shape: 'M12 1.5l3.2 6.7 7.3 1-5.3 5.1 1.3 7.3-6.5-3.5-6.5 3.5 1.3-7.3L1.5 9.2l7.3-1z',
    face: 'translate(32 31)',
    body: svg`<circle cx="32" cy="9" r="4.5" fill="none" stroke="#e0a52e" stroke-width="3"/>
      <circle cx="32" cy="55" r="5.5" fill="#e0a52e"/>
      <path fill="currentColor" d="M32 11c-12 0-16 10-16 21 0 8-3 12-7 16h46c-4-4-7-8-7-16 0-11-4-21-16-21z"/>
      <rect x="7" y="46" width="50" height="7" rx="3.5" fill="#e0a52e"/>
      <path fill="none" stroke="#fffa" stroke-width="2.5" d="M21 25c1-5 3-8 7-9"/>`,
  },
  cymbals: {
    colour: '#7fe3ff',
    shape: 'M12 1l11 11-11 11L1 12z',
    face: 'translate(32 24) scale(.9)',
    body: svg`<path d="M32 36v14m0 0l-12 10m12-10l12 10m-12-10v10" stroke="#aab4d4" stroke-width="3"/>
      <path d="M6 37h52c-7 8-45 8-52 0z" fill="#3fa9d1"/>
      <rect x="29" y="7" width="6" height="8" rx="3" fill="#aab4d4"/>
      <path fill="currentColor" d="M2 34c8-5 13-7 17-13 6-10 20-10 26 0 4 6 9 8 17 13-10 4-50 4-60 0z"/>
      <path fill="none" stroke="#fffa" stroke-width="2.5" d="M11 31l7-4"/>`,
  },
  drums: {
    colour: '#ff8a7a',
    shape: 'M12 2a10 10 0 100 20 10 10 0 000-20z',
    face: 'translate(32 42)',
    body: svg`<path fill="currentColor" d="M9 26v25c0 11 46 11 46 0V26z"/>
      <path d="M9 51c0 11 46 11 46 0" fill="none" stroke="#c94a45" stroke-width="4"/>
      <path d="M12 32l3 21m37-21l-3 21" stroke=${CREAM} stroke-width="2"/>
      <ellipse cx="32" cy="25" rx="23" ry="8" fill=${CREAM} stroke="#c94a45" stroke-width="3"/>
      <path d="M8 6l17 15M56 6L39 21" stroke="#d9a066" stroke-width="3"/>
      <circle cx="25" cy="21" r="3.5" fill=${WOOD}/><circle cx="39" cy="21" r="3.5" fill=${WOOD}/>`,
  },
  shakers: {
    colour: '#9bea7a',
    shape: 'M12 2l11 19H1z',
    face: 'translate(26 25) rotate(-10) scale(.9)',
    body: svg`<path d="M45 34l-7 25" stroke=${WOOD} stroke-width="5"/>
      <ellipse cx="48" cy="24" rx="12" ry="15" fill="#57b85c" transform="rotate(16 48 24)"/>
      <path d="M29 38l4 21" stroke="#d9a066" stroke-width="6"/>
      <ellipse fill="currentColor" cx="26" cy="23" rx="17" ry="19" transform="rotate(-10 26 23)"/>
      <path d="M13 15l4-4 4 3 4-5 4 4 4-3 3 3" fill="none" stroke="#2f8f4e" stroke-width="2"/>`,
  },
  piano: {
    colour: '#8fb8ff',
    shape: 'M6.5 6.5a5.5 5.5 0 0111 0 5.5 5.5 0 010 11 5.5 5.5 0 01-11 0 5.5 5.5 0 010-11z',
    face: 'translate(32 23)',
    body: svg`<path d="M12 50v9m40-9v9" stroke="#5578c9" stroke-width="5"/>
      <rect fill="currentColor" x="8" y="10" width="48" height="30" rx="4"/>
      <rect x="5" y="7" width="54" height="6" rx="3" fill="#5578c9"/>
      <rect x="4" y="35" width="56" height="18" rx="4" fill="#5578c9"/>
      <rect x="8" y="37" width="48" height="12" rx="1.5" fill=${CREAM}/>
      <path d="M15 37v7m7-7v7m13-7v7m7-7v7m7-7v7" stroke="#20203a" stroke-width="4" stroke-linecap="butt"/>`,
  },
  guitar: {
    colour: '#ffb061',
    shape: 'M5 3h14a2 2 0 012 2v14a2 2 0 01-2 2H5a2 2 0 01-2-2V5a2 2 0 012-2z',
    face: 'translate(25 44) scale(.9)',
    body: svg`<g transform="rotate(28 26 42)">
      <path fill="currentColor" d="M26 19c-14 0-14 10-11 16-11 9-7 26 11 26s22-17 11-26c3-6 3-16-11-16z"/>
      <rect x="23" y="4" width="6" height="25" fill=${WOOD}/>
      <rect x="21" y="-3" width="10" height="10" rx="3" fill="#d9803a"/>
      <circle cx="26" cy="30" r="4.5" fill="#4a2a1c"/>
      <path d="M24.5 1v31m3-31v31" stroke=${CREAM} stroke-width=".7"/></g>`,
  },
  mandolin: {
    colour: '#ff9bd6',
    shape: 'M12 1c4 5 9 9 9 13.5a9 8.5 0 01-18 0C3 10 8 6 12 1z',
    face: 'translate(37 45) scale(.9)',
    body: svg`<g transform="rotate(-25 36 42)">
      <path fill="currentColor" d="M36 17c-6 9-17 16-17 28 0 21 34 21 34 0 0-12-11-19-17-28z"/>
      <rect x="33.5" y="6" width="5" height="23" fill=${WOOD}/>
      <path d="M29 3h14M29 7h14" stroke=${CREAM} stroke-width="2"/>
      <rect x="32" y="-1" width="8" height="11" rx="3" fill="#d25fa6"/>
      <ellipse cx="36" cy="31" rx="5" ry="3" fill="#4a2a1c"/></g>`,
  },
  violin: {
    colour: '#c9a4ff',
    shape: 'M12 22C5 17 1.5 13 1.5 8.5 1.5 2 10 1 12 7c2-6 10.5-5 10.5 1.5C22.5 13 19 17 12 22z',
    face: 'translate(28 47) scale(.85)',
    body: svg`<path d="M58 8l-7 52" stroke="#d9a066" stroke-width="2.5"/>
      <path d="M55 9l-7 49" stroke=${CREAM} stroke-width="1"/>
      <path fill="currentColor" d="M28 17c-14 0-15 10-12 14 4 1 4 6-1 8-7 9-4 22 13 22s20-13 13-22c-5-2-5-7-1-8 3-4 2-14-12-14z"/>
      <path d="M26 7h4l1.5 27h-7z" fill=${WOOD}/><circle cx="28" cy="6" r="4.5" fill="#9468e0"/>
      <path d="M21 28c-2 3 2 5 0 8m14-8c2 3-2 5 0 8" fill="none" stroke="#3b2a5e" stroke-width="1.5"/>`,
  },
};

export function noteShape(instrument: Instrument, classes = ''): TemplateResult {
  const { colour, shape } = MUSICIANS[instrument];
  return html`<svg class="shape ${classes}" viewBox="0 0 24 24" aria-hidden="true" color=${colour}>
    <path d=${shape} />
  </svg>`;
}

/** A musician sings while its note sounds, and shuts its eyes while it is switched off. */
type Pose = 'idle' | 'singing' | 'asleep';

export function figure(instrument: Instrument, state: Pose): SVGTemplateResult {
  const { colour, body, face } = MUSICIANS[instrument];
  const eyes =
    state === 'asleep'
      ? svg`<path d="M-9-1q3 3 6 0M3-1q3 3 6 0" fill="none"/>`
      : svg`<path d="M-6-2.5v2M6-2.5v2" stroke-width="4.5"/>
          <path d="M-5.3-3h0M6.7-3h0" stroke="#fff" stroke-width="1.6"/>`;
  const mouth =
    state === 'singing'
      ? svg`<ellipse cy="5.5" rx="2.5" ry="3" fill="#7a2438"/>`
      : svg`<path d="M-3 4q3 3 6 0" fill="none"/>`;
  return svg`<ellipse cx="32" cy="61" rx="20" ry="3" fill="#0005"/>
    <g class="figure" color=${colour} stroke-linecap="round" stroke-linejoin="round">
      ${body}
      <g transform=${face} stroke="#20203a" stroke-width="1.7">${eyes}${mouth}</g>
    </g>`;
}

export function portrait(instrument: Instrument, state: Pose): TemplateResult {
  return html`<svg class="portrait ${state}" viewBox="0 0 64 64" aria-hidden="true">
    ${figure(instrument, state)}
  </svg>`;
}
