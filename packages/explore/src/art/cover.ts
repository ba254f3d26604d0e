import type { Theme } from '@playleaf/core/common-settings';
import { html, svg, type TemplateResult } from 'lit';

/** Sky from top to horizon, far and near hills, cliffs, ground, path, and two greens. */
const COLOURS = {
  dungeon: '#3b2f6b #f2a07b #8f7aa6 #6f6590 #453c5e #b39872 #dcc59c #d9822f #b8492c',
  space: '#0b0f33 #7a4fa8 #6f66b8 #84497c #48285a #cf8d6c #eab68d #3fdcc6 #f06fb6',
  forest: '#4aa3dc #dff3e4 #8fbf9a #4f9150 #75523a #a0c767 #e0cc94 #3f9a48 #23685a',
};
const TREES = [
  [38, 111, 1.3],
  [74, 100, 0.95],
  [108, 103, 0.7],
  [372, 99, 0.8],
  [408, 104, 1.05],
  [448, 114, 1.4],
] as const;

/** A path through terraced hills to the gate, with a disk and its guard. */
export function cover(theme: Theme): TemplateResult {
  const [sky, horizon, far, near, cliff, ground, path, ...leaves] = COLOURS[theme].split(' ');
  const terrace = (outline: string): TemplateResult =>
    svg`<path d=${outline} fill=${cliff} transform="translate(0 9)"/><path d=${outline} fill=${near} stroke="#fff3"/>`;
  return html`<svg viewBox="0 0 480 200" preserveAspectRatio="xMidYMid slice">
    <linearGradient id="explore-sky-${theme}" x2="0" y2="1">
      <stop stop-color=${sky} />
      <stop offset="1" stop-color=${horizon} />
    </linearGradient>
    <path d="M0 0h480v110H0z" fill="url(#explore-sky-${theme})" />
    <circle cx="318" cy="46" r="15" fill="#fff6d8" />
    <path d="M0 80l50-38 44 28 40-34 62 52 50-12 44 8 62-36 38 20 44-36 46 42v40H0z" fill=${far} />
    <path d="M0 98q240-14 480 0v102H0z" fill=${ground} />
    <path d="M234 98q-26 16 2 32t-74 70h130q22-50-24-74t-20-28z" fill=${path} />
    ${terrace('M0 88q90-14 150 6 34 16-20 26Q70 146 0 140z')}
    ${terrace('M0 76q50-10 92 6 14 14-30 20-30 8-62 4z')}
    ${terrace('M480 88q-90-14-146 6-30 16 20 26 60 28 126 22z')}
    ${terrace('M480 74q-50-8-84 8-10 14 28 18 26 8 56 4z')}
    ${TREES.map(
      ([x, y, size], index) => svg`<g transform="translate(${x} ${y}) scale(${size})">
        <path d="M0 0v-16l-8-11m8 11l8-13" stroke="#3d2a2c" stroke-width="3" stroke-linecap="round" fill="none"/>
        <path d="M-12-23a8 8 0 0 1-2-16 12 12 0 0 1 22-5 10 10 0 1 1 4 20z" fill=${leaves[index % 2]}/>
        <circle cx="-5" cy="-41" r="5" fill="#fff3"/>
      </g>`,
    )}
    <g stroke="#1a1426" stroke-width="2" stroke-linejoin="round">
      <path d="M226 100V82a15 15 0 0 1 30 0v18z" fill="#cfd3e4" />
      <path d="M232 100V83a9 9 0 0 1 18 0v17z" fill="#6dffa8" stroke="none" />
      <ellipse cx="192" cy="151" rx="17" ry="4" fill="#0003" stroke="none" />
      <circle cx="192" cy="118" r="29" fill="#62e4ff55" stroke="none" />
      <g transform="translate(192 118) rotate(-10)">
        <path d="M-17-17h28l6 6v28h-34z" fill="#3d6df2" />
        <path d="M-9-16h17v11H-9zM-12 1h24v15h-24z" fill="#fffbe6" stroke="none" />
        <path d="M4-14v7M-7 6H7M-7 11H7" />
      </g>
      <g transform="translate(296 130)">
        <ellipse cy="22" rx="24" ry="5" fill="#0003" stroke="none" />
        <path d="M6-20l4-9" />
        <circle cx="10" cy="-30" r="3" fill="#ffd24d" />
        <rect x="-17" y="10" width="34" height="11" rx="5" fill="#5c5873" />
        <rect x="-17" y="-20" width="34" height="31" rx="9" fill="#f0604d" />
        <rect x="-28" y="-4" width="12" height="13" rx="5" fill="#e3e6f2" />
        <rect x="16" y="-4" width="12" height="13" rx="5" fill="#e3e6f2" />
        <rect x="-11" y="-13" width="22" height="11" rx="5" fill="#1a1426" />
        <path d="M-6-9v3M3-9v3" stroke="#8ff3ff" stroke-width="4" stroke-linecap="round" />
      </g>
    </g>
  </svg>`;
}
