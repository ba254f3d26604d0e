import { Random } from '@playleaf/core/random';
import { SKIN_COLOURS } from '@playleaf/shell/player';
import { nothing, svg, type SVGTemplateResult } from 'lit';
import { INK } from './props.ts';

const HAIR_COLOURS = ['#33283a', '#5b3a29', '#a5562b', '#dcae52', '#c9ccd6', '#1f2233'];
const SHIRT_COLOURS = ['#e5594f', '#4b8fe0', '#3f9d78', '#f0a93b', '#8d6bd1', '#e574a5', '#2fa7b8'];

/** What lies behind the head, and the fringe in front of it. */
const HAIRCUTS = [
  ['', 'M27 44C22 10 78 10 73 44c-4-5-5-10-6-13-10 5-24 4-33 0-2 5-4 9-7 13z'],
  [
    'M24 66C14 4 86 4 76 66q-26 8-52 0z',
    'M27 43C25 12 75 12 73 43 62 40 52 34 47 27c-4 8-11 13-20 16z',
  ],
  [
    'M25 52c-12-4-10-18-4-21-2-12 9-19 16-16 6-9 20-9 26 0 7-3 18 4 16 16 6 3 8 17-4 21z',
    'M28 39C28 14 72 14 72 39q-6-1-8-7-7 4-14-1-7 5-14 1-2 6-8 7z',
  ],
  ['M40 20c-8-19 28-19 20 0z', 'M27 44C23 11 77 11 73 44 66 39 55 36 50 28c-5 8-16 11-23 16z'],
  ['', 'M27 43c-4-14 1-21 6-22l-1-7 9 3 5-8 6 7 10-4v7c10 2 14 11 11 24l-7-12q-16 4-32 0z'],
] as const;

const COLLARS = ['M39 72l11 12 11-12 4 4-7 12-8-4-8 4-7-12z', 'M38 72q12 12 24 0l4 3q-16 18-32 0z'];

export type Expression = 'smile' | 'talk' | 'sorry';

const MOUTHS: Readonly<Record<Expression, string>> = {
  smile: 'M43 57q7 6 14 0',
  talk: 'M43 56h14q-1 8-7 8t-7-8z',
  sorry: 'M44 60q6-5 12 0',
};

/** Head and shoulders in a box of 100 by 100. The same name always has the same face. */
export function drawPortrait(name: string, expression: Expression = 'smile'): SVGTemplateResult {
  const random = new Random(`face of ${name}`);
  const skin = random.pick(SKIN_COLOURS.slice(0, 5));
  const hair = random.pick(HAIR_COLOURS);
  const [back, fringe] = random.pick(HAIRCUTS);
  const glasses = svg`<path fill="#fff4" d="M33 41h14v7q0 4-7 4t-7-4zM53 41h14v7q0 4-7 4t-7-4zM47 44h6" />`;
  return svg`<g stroke=${INK} stroke-width="1.5" stroke-linejoin="round" stroke-linecap="round">
    <path fill=${hair} d=${back} />
    <path fill=${random.pick(SHIRT_COLOURS)} d="M14 101c0-20 12-28 36-30 24 2 36 10 36 30z" />
    <path fill=${skin} d="M42 62v12l8 9 8-9V62z" />
    <path fill="#fffdf6" d=${random.pick(COLLARS)} />
    <path fill=${skin} d="M29 43c-8-2-7 11 1 11M71 43c8-2 7 11-1 11" />
    <path fill=${skin} d="M28 40c0-28 44-28 44 0 1 19-9 29-22 29S27 59 28 40z" />
    <path fill=${hair} d=${fringe} />
    <g stroke="none">
      <path fill="#f0707050" d="M32 55a4 3 0 1 0 0-.1zM60 55a4 3 0 1 0 0-.1z" />
      <path class="eyes" fill=${INK} d="M37.6 46a2.6 3.2 0 1 0 0-.1zM57.2 46a2.6 3.2 0 1 0 0-.1z" />
    </g>
    <path fill="none" d="M48 51q2 2 4 0" />
    <path fill=${expression === 'talk' ? '#a83a48' : 'none'} d=${MOUTHS[expression]} />
    ${random.chance(0.35) ? glasses : nothing}
  </g>`;
}
