import { html, nothing, svg, type TemplateResult } from 'lit';
import type { Look } from '../format/adventure.ts';
import { drawPortrait, type Expression } from './portrait.ts';
import { DECOR, drawProp, INK } from './props.ts';

const CLOUD = 'M0 0c-9 0-9-11 0-11 1-10 17-11 20-3 11-3 14 14 2 14z';

const WINDOW = svg`
  <path fill="#bfe6fb" stroke=${INK} stroke-width="1.5" d="M0 62V22a26 22 0 0 1 52 0v40z" />
  <path fill="#fff" d=${CLOUD} transform="translate(14 44) scale(.8)" />
  <path fill="none" stroke=${INK} stroke-width="1.5" d="M26 0v62M0 26h52" />
  <path fill="#fffdf6" stroke=${INK} stroke-width="1.5" d="M-4 62h60v5H-4z" />
  <path fill="#fff5" d="M0 118h52l34 42H14z" />`;

const SKY = svg`
  <circle cx="340" cy="34" r="17" fill="#ffe27a" />
  <path fill="#fff" d=${CLOUD} transform="translate(60 44) scale(1.5)" />
  <path fill="#fff" d=${CLOUD} transform="translate(262 52)" />
  <path fill="#8cc97c" d="M-400 124V104q200-30 400 0 70-34 150-4 130-30 250 2 200-30 400 0v22z" />`;

/** A place as seen from its door, with whoever is there. It widens to fill any box. */
export function drawScene(look: Look, person?: string, expression?: Expression): TemplateResult {
  const { floor, wall, props } = DECOR[look];
  const boards = Array.from(
    { length: 25 },
    (_, at) => `M${at * 50 - 400} 124l${(at - 12) * 16} 36`,
  );
  const indoors = svg`
    <path fill="#2b2d4a14" d="M-400 96H800v28H-400zM-400-200H800V8H-400z" />
    ${[-130, 78, 270, 478].map((x) => svg`<g transform="translate(${x} 18)">${WINDOW}</g>`)}`;
  return html`<svg
    class="scene"
    viewBox="0 0 400 160"
    preserveAspectRatio="xMidYMax meet"
    aria-hidden="true"
  >
    <path fill=${wall} d="M-400-200H800v324H-400z" />
    <path fill=${floor} stroke=${INK} stroke-width="1.5" d="M-400 124H800v40H-400z" />
    <path stroke="#2b2d4a22" d=${boards.join('')} />
    ${look === 'garden' ? SKY : indoors}
    ${[48, 350].map((x) => svg`<ellipse cx=${x} cy="141" rx="38" ry="5" fill="#2b2d4a26" />`)}
    ${drawProp(props[0], 48, 142, 84)} ${drawProp(props[1], 350, 142, 66)}
    ${
      person === undefined
        ? nothing
        : svg`<g transform="translate(125 10) scale(1.5)">${drawPortrait(person, expression)}</g>`
    }
  </svg>`;
}
