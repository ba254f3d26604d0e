import { svg, type SVGTemplateResult } from 'lit';
import type { Look } from '../format/adventure.ts';

export const INK = '#2b2d4a';
const WOOD = '#b9793f';
const WHITE = '#fffdf6';
const RED = '#e5594f';
const BLUE = '#4b8fe0';
const GREEN = '#4cab6b';
const GOLD = '#f6c244';
const STEEL = '#aab4c8';

const disc = (x: number, y: number, r: number): string =>
  `M${x - r} ${y}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0z`;

/** Outlined shapes, each a fill and a path, in a box of 48 by 48 that stands on its bottom edge. */
// prettier-ignore
const PROPS = {
  plant: [[GREEN, 'M24 32C12 30 8 20 9 13c9 2 14 9 15 19zc0-12 6-19 15-21 1 10-4 19-15 21zC18 22 19 10 24 3c5 7 6 19 0 29z'], [RED, 'M14 32h20l-3 15H17z']],
  lamp: [['none', 'M24 20v25'], [GOLD, 'M17 3h14l5 17H12z'], [WOOD, 'M15 47q9-9 18 0z']],
  shelf: [[WOOD, 'M5 2h38v45H5z'], [RED, 'M9 7h6v16H9zM27 29h6v14h-6z'], [BLUE, 'M15 10h6v13h-6zM33 27h6v16h-6z'], [GOLD, 'M21 6h5v17h-5zM9 28h6v15H9z'], [GREEN, 'M28 10l5-2 6 13-5 2zM15 31h7v12h-7z'], ['none', 'M5 23h38M5 43h38']],
  books: [[BLUE, 'M6 38h36v9H6z'], [RED, 'M10 29h34v9H10z'], [GREEN, 'M7 21h31v8H7z'], [WHITE, 'M23 21C18 16 11 16 6 17V6c6-1 12 0 17 4 5-4 11-5 17-4v11c-5-1-12-1-17 4zV10']],
  flask: [[WHITE, 'M19 12h10v11l12 20q1 4-3 4H10q-4 0-3-4l12-20z'], [GREEN, 'M13 33h22l6 10q1 4-3 4H10q-4 0-3-4z'], [BLUE, disc(22, 6, 2.5) + disc(30, 3, 2)], ['none', 'M16 12h16']],
  tubes: [[RED, 'M10 14h7v25q-3.5 6-7 0z'], [GOLD, 'M21 9h7v30q-3.5 6-7 0z'], [BLUE, 'M32 16h7v23q-3.5 6-7 0z'], [WOOD, 'M4 23h41v5H4zM4 43h41v4H4z'], ['none', 'M6 28v15M43 28v15']],
  piano: [['#54486b', 'M4 10h40v37h-5V37H9v10H4z'], [WHITE, 'M4 25h40v8H4zM17 5h14v14H17z'], ['none', 'M11 25v5M17 25v5M27 25v5M33 25v5M38 25v5M21 10h6M21 14h6']],
  drum: [[RED, 'M7 25v16c4 8 30 8 34 0V25z'], [WHITE, 'M7 25c0-8 34-8 34 0s-34 8-34 0z'], ['none', 'M8 30l8 15 8-13 8 13 8-15M8 7l13 15M40 7L27 22']],
  easel: [['none', 'M12 47L24 2l12 45M24 34v10'], [WHITE, 'M8 8h32v25H8z'], [GREEN, 'M8 33l11-14 7 9 5-5 9 10z'], [GOLD, disc(32, 15, 3)]],
  palette: [['#e9c08a', 'M24 12C2 12-2 44 20 47c8 1 4-9 11-10 18 2 17-25-7-25z'], [RED, disc(14, 27, 3.5)], [BLUE, disc(24, 21, 3.5)], [GREEN, disc(34, 26, 3.5)], [GOLD, disc(16, 38, 3.5)]],
  screen: [[STEEL, 'M20 36h8v7h7v4H13v-4h7zM3 8h42v29H3z'], ['#7fdbe8', 'M7 12h34v21H7z'], ['none', 'M13 18l5 4-5 4M22 27h8']],
  robot: [[STEEL, 'M13 32h22v15H13zM9 11h30v21H9z'], [GOLD, disc(18, 20, 3.5) + disc(30, 20, 3.5)], [RED, disc(24, 4, 3) + disc(24, 40, 3)], ['none', 'M24 7v4M19 27h10M13 36l-7 6M35 36l7-6']],
  hoop: [['none', 'M24 26v21M15 47h18'], [WHITE, 'M6 2h36v24H6zM17 21l3 13h8l3-13z'], [RED, 'M15 19h18v3H15z'], ['none', 'M18 18v-8h12v8']],
  ball: [['#f08a3c', disc(24, 31, 16)], ['none', 'M8 31h32M24 15v32M13 19c7 7 7 17 0 24M35 19c-7 7-7 17 0 24']],
  pot: [[RED, 'M8 26h32v16q0 5-5 5H13q-5 0-5-5z'], [STEEL, 'M6 26q18-12 36 0z'], ['none', 'M8 32H3M40 32h5M16 15c-5-5 4-7 0-12M25 13c-5-5 4-6 0-11M34 15c-5-5 4-7 0-12']],
  cake: [['#e9c08a', 'M8 24h32v19H8z'], ['#f7a8c4', 'M8 22q16-7 32 0v9q-4 5-8 0-4 5-8 0-4 5-8 0-4 5-8 0z'], [RED, disc(24, 14, 4)], [WHITE, 'M3 43h42l-4 4H7z']],
  desk: [[WOOD, 'M3 26h42v21H29V31H8v16H3z'], [WHITE, 'M8 20h16v6H8z'], [RED, 'M31 16h8v10h-8z'], ['none', 'M35 36h4M35 42h4M39 18c5 0 5 6 0 6']],
  cabinet: [[STEEL, 'M11 5h26v42H11z'], [WHITE, 'M20 10h8v4h-8zM20 24h8v4h-8zM20 38h8v4h-8z'], ['none', 'M11 19h26M11 33h26']],
  board: [['none', 'M11 34L8 47M37 34l3 13'], [WOOD, 'M2 4h44v31H2z'], ['#8fd0a8', 'M6 8h36v23H6z'], ['none', 'M11 26l7-13 6 13zM29 16h8M29 22h6']],
  globe: [[BLUE, disc(24, 20, 15)], [GREEN, 'M14 11l9 3-2 7-8-1zM27 20l8-2 1 8-7 6z'], ['none', 'M38 6C52 28 30 46 10 34M24 39v5'], [WOOD, 'M14 47q10-8 20 0z']],
  toolbox: [['none', 'M17 24v-7h14v7'], [RED, 'M4 24h40v23H4z'], ['none', 'M4 33h40'], [GOLD, 'M20 30h8v7h-8z']],
  hammer: [[WOOD, 'M21 16h7v31h-7z'], [STEEL, 'M9 6h22q9 2 11 12-6-4-11-2H9z']],
  tree: [[WOOD, 'M21 28h6v19h-6z'], [GREEN, 'M13 33C2 32 2 17 11 15 11-2 37-2 37 15c9 2 9 17-2 18z'], [RED, disc(17, 22, 2.5) + disc(27, 12, 2.5) + disc(32, 25, 2.5)]],
  flower: [[GREEN, 'M24 47V24v18c2-8 7-10 13-9-1 7-6 10-13 9'], [GOLD, disc(24, 8, 6) + disc(15, 15, 6) + disc(33, 15, 6) + disc(18, 24, 6) + disc(30, 24, 6)], [WOOD, disc(24, 17, 5.5)]],
  trophy: [['none', 'M13 10H5q0 12 11 13M35 10h8q0 12-11 13'], [GOLD, 'M12 5h24q0 22-9 25v8h-6v-8q-9-3-9-25z'], [WOOD, 'M13 38h22v9H13z']],
  lockers: [[BLUE, 'M5 3h19v44H5z'], [GOLD, 'M24 3h19v44H24z'], ['none', 'M10 9h9M10 13h9M29 9h9M29 13h9M20 25v5M39 25v5']],
  steps: [['#e2d5bd', 'M3 47V37h10V27h11V17h10V7h11v40z'], ['none', 'M6 37V25L30 2']],
} satisfies Record<string, [fill: string, path: string][]>;

export type Prop = keyof typeof PROPS;

/** The colours and the two props of each kind of place. */
// prettier-ignore
export const DECOR: Readonly<Record<Look, { floor: string; wall: string; props: [Prop, Prop] }>> = {
  room: { floor: '#f1dfc0', wall: '#fbeed7', props: ['plant', 'lamp'] },
  corridor: { floor: '#eceaf2', wall: '#dfe6f5', props: ['lockers', 'plant'] },
  stairs: { floor: '#d9d5e3', wall: '#e6e2ef', props: ['steps', 'plant'] },
  hall: { floor: '#f7d3b4', wall: '#fde6cf', props: ['trophy', 'plant'] },
  classroom: { floor: '#f7e7a9', wall: '#fdf4cf', props: ['board', 'globe'] },
  library: { floor: '#e9bcb0', wall: '#f8ded2', props: ['shelf', 'books'] },
  lab: { floor: '#bfe8df', wall: '#dcf5ee', props: ['flask', 'tubes'] },
  music: { floor: '#d9c7f0', wall: '#ece1fa', props: ['piano', 'drum'] },
  art: { floor: '#f9cfdf', wall: '#fde5ee', props: ['easel', 'palette'] },
  computers: { floor: '#c2d8f7', wall: '#dfebfc', props: ['screen', 'robot'] },
  gym: { floor: '#f3c98b', wall: '#d7ecf7', props: ['hoop', 'ball'] },
  kitchen: { floor: '#cdeccb', wall: '#e9f8e2', props: ['pot', 'cake'] },
  office: { floor: '#c9dcea', wall: '#e4eef5', props: ['desk', 'cabinet'] },
  workshop: { floor: '#dfc7a3', wall: '#efe1c9', props: ['toolbox', 'hammer'] },
  garden: { floor: '#aedb92', wall: '#c9ebfb', props: ['tree', 'flower'] },
};

/** A prop with the middle of its foot at a point. */
export function drawProp(prop: Prop, x: number, y: number, size: number): SVGTemplateResult {
  return svg`<g transform="translate(${x - size / 2} ${y - size}) scale(${size / 48})"
    stroke=${INK} stroke-width="1.6" stroke-linejoin="round" stroke-linecap="round">
    ${PROPS[prop].map(([fill, path]) => svg`<path fill=${fill} d=${path} />`)}
  </g>`;
}
