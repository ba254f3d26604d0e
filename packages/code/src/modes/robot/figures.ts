// The things that move on a robot board, each drawn around the middle of its tile.
import { svg } from 'lit';

const INK = '#1c2140';
const STAR = 'M0-6 1.8-1.8 6 0 1.8 1.8 0 6-1.8 1.8-6 0-1.8-1.8z';

// prettier-ignore
export const robot = svg`
  <ellipse cy="24" rx="24" ry="7" opacity=".32" />
  <g class="dust" opacity="0" fill="#fff"><circle cx="-9" cy="22" r="6" /><circle cx="2" cy="25" r="4" /><circle cx="10" cy="20" r="5" /></g>
  <g class="hop" stroke=${INK} stroke-width="2" stroke-linejoin="round" stroke-linecap="round">
    <rect x="-21" y="13" width="42" height="14" rx="7" fill="#3a4166" />
    ${[-13, 0, 13].map((x) => svg`
      <g transform="translate(${x} 20)"><g class="wheel">
        <circle r="4.5" fill="#aeb8dc" stroke-width="1.5" /><path d="M-2.5 0h5" stroke-width="1.5" />
      </g></g>`)}
    <g class="lean">
      ${[-1, 1].map((side) => svg`
        <g transform="scale(${side} 1) translate(14 3)"><g class="arm">
          <path d="M0 0q8 0 9 6" fill="none" stroke-width="6" /><path d="M0 0q8 0 9 6" fill="none" stroke="#aeb8dc" stroke-width="2.5" />
          <circle cx="9.5" cy="8" r="4" fill="#ff8a3c" />
        </g></g>`)}
      <rect x="-15" y="-3" width="30" height="19" rx="6" fill="#ff8a3c" />
      <path d="M-13.5 10q0 5 5 5h17q5 0 5-5z" fill="#e0631c" stroke="none" />
      <rect x="-7" y="4" width="14" height="7" rx="3" fill="#fff3dd" stroke-width="1.5" />
      <g stroke="none"><circle cx="-3" cy="7.5" r="1.7" fill="#22b573" /><circle cx="3" cy="7.5" r="1.7" fill="#ff4d6d" /></g>
      <g class="head">
        <path d="M0-30v-8" /><circle class="bulb" cy="-41" r="4.2" fill="#ff4d6d" />
        <rect x="-26" y="-21" width="52" height="13" rx="4" fill="#ff8a3c" />
        <rect x="-21" y="-31" width="42" height="32" rx="12" fill="#f7f9ff" />
        <path d="M-20-11q1 11 12 11h16q11 0 12-11q-4 7-12 7h-16q-8 0-12-7z" fill="#c5cdea" stroke="none" />
        <g class="face">
          <rect x="-16" y="-25" width="32" height="19" rx="8" fill="#1b2550" stroke="none" />
          <path d="M-12-21q2-2 6-2" stroke="#5566aa" fill="none" stroke-width="1.5" />
          <g class="eyes" fill="none" stroke="#6ff3ff" stroke-width="2.5">
            <g class="open"><path class="blink" d="M-7-18.5v4M7-18.5v4" stroke-width="5.5" /><path d="M-2.5-10.5q2.5 2 5 0" stroke-width="1.5" /></g>
            <path class="glad" display="none" d="M-11-15q4-6 8 0M3-15q4-6 8 0M-3-11q3 3 6 0" stroke="#8dffb4" />
            <path class="dazed" display="none" d="M-10-19l6 6m0-6l-6 6M4-19l6 6m0-6l-6 6" stroke="#ff8b9e" />
          </g>
        </g>
      </g>
    </g>
  </g>
  <g class="dazed" display="none" fill="#ffe14d" stroke=${INK} stroke-width=".8">
    ${[[-20, -38], [18, -42], [28, -28]].map(([x, y]) => svg`<g transform="translate(${x} ${y})"><path class="twinkle" d=${STAR} /></g>`)}
  </g>
  <g class="query" display="none" transform="translate(26 -42)">
    <path d="M-9 6l-4 8 9-4a11 11 0 1 0-5-4z" fill="#fff" stroke=${INK} stroke-width="1.8" stroke-linejoin="round" />
    <path d="M-3.5-3.5a3.6 3.6 0 1 1 5.2 3.2q-1.7.9-1.7 2.3M0 5.8v.1" fill="none" stroke=${INK} stroke-width="2.2" stroke-linecap="round" />
  </g>`;

// prettier-ignore
export const diskPad = svg`
  <circle r="52" fill="url(#glow)" />
  <ellipse cy="17" rx="25" ry="11" fill="#7a5410" /><ellipse cy="14" rx="25" ry="11" fill="#ffd23c" />
  <ellipse cy="14" rx="18" ry="7.2" fill="#fff4b8" /><ellipse cy="14" rx="11" ry="3.5" opacity=".18" />`;

// prettier-ignore
export const disk = svg`
  <g class="float">
    <g transform="translate(0 -11) rotate(-9)" stroke=${INK} stroke-width="2" stroke-linejoin="round">
      <path d="M-17-14q0-3 3-3h24l7 7v24q0 3-3 3h-28q-3 0-3-3z" fill="#ff3f8e" />
      <path d="M-10-17h18v11h-18z" fill="#dfe6f7" stroke-width="1.5" /><path d="M1-14.5h4v6h-4z" fill=${INK} stroke="none" />
      <path d="M-12 17v-15q0-2 2-2h20q2 0 2 2v15z" fill="#fff" stroke-width="1.5" />
      <path d="M-7 6h14M-7 11h9" stroke="#3d8bff" stroke-linecap="round" />
    </g>
    <g fill="#fff"><g transform="translate(23 -27)"><path class="twinkle" d=${STAR} /></g>
    <g transform="translate(-25 -4) scale(.7)"><path class="twinkle late" d=${STAR} /></g></g>
  </g>`;
