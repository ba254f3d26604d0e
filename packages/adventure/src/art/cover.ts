import { html, svg, type SVGTemplateResult, type TemplateResult } from 'lit';

const WINDOWS = [0, 1, 2]
  .flatMap((row) =>
    [0, 1, 2, 3, 4, 5, 6].map((column) => ({
      x: 176 + column * 44,
      y: 118 + row * 50,
      row,
      column,
    })),
  )
  .filter(({ row, column }) => row < 2 || column !== 3);

const STARS =
  'M60 50h.1M120 96h.1M170 34h.1M250 22h.1M420 36h.1M470 70h.1M580 120h.1M30 140h.1M-70 60h.1M-150 110h.1M-20 10h.1M660 30h.1M740 90h.1M800 20h.1';

function drawWindow({ x, y, row, column }: (typeof WINDOWS)[number]): SVGTemplateResult {
  const isLit = (row * 5 + column * 3) % 4 !== 1;
  const hasPerson = isLit && (row + column * 2) % 5 === 2;
  return svg`<g transform="translate(${x} ${y})">
    <path d="M0 34V12a12 12 0 0 1 24 0v22z" fill=${isLit ? '#ffd977' : '#4a4478'} stroke="#2b2d4a" stroke-width="2" />
    <path fill="#2b2d4a" d=${hasPerson ? 'M3 34q0-9 6-10a6 6 0 1 1 6 0q6 1 6 10z' : 'M11 0h2v34h-2zM0 16h24v2H0z'} />
  </g>`;
}

/** A school at dusk, with a trail of steps to its door. */
export function cover(): TemplateResult {
  return html`<svg
    viewBox="-200 -50 1040 440"
    preserveAspectRatio="xMidYMid slice"
    aria-hidden="true"
  >
    <path fill="#2f2f68" d="M-200-50H840v440H-200z" />
    <path fill="#51408a" d="M-200 150q520-130 1040 0v240H-200z" />
    <path fill="#9a5a96" d="M-200 210q520-110 1040 0v180H-200z" />
    <path fill="#f0907a" d="M-200 255q520-90 1040 0v135H-200z" />
    <path d=${STARS} stroke="#fff" stroke-width="4" stroke-linecap="round" />
    <path fill="#fff3c4" d="M540 34a26 26 0 1 0 26 34 22 22 0 0 1-26-34z" />
    <g stroke="#2b2d4a" stroke-width="3" stroke-linejoin="round">
      <path fill="#c8654f" d="M160 104h320v172H160z" />
      <path fill="#3c3a66" d="M146 106l34-34h280l34 34z" />
      <path fill="#dd7f62" d="M290 106V56h60v50z" />
      <path fill="#3c3a66" d="M282 58l38-36 38 36z" />
      <circle cx="320" cy="81" r="16" fill="#fffdf6" />
      <path fill="none" d="M320 71v10l8 5" />
      <path fill="#ffe9a8" d="M298 276v-36a22 22 0 0 1 44 0v36z" />
      <path
        fill="#2f7d5b"
        d="M70 278c-44-4-40-52-14-56-4-52 66-52 62 0 26 4 30 52-14 56zM536 278c-36-4-32-42-10-46-4-42 54-42 50 0 22 4 26 42-10 46z"
      />
    </g>
    ${WINDOWS.map(drawWindow)}
    <path fill="#245c4c" d="M-200 274H840v116H-200z" />
    <path fill="#e9c98f" d="M298 274h44q20 34-40 50t-70 66H70q60-66 160-78t68-38z" />
    <path
      d="M170 352q30-22 90-32t60-38"
      fill="none"
      stroke="#a5562b"
      stroke-width="7"
      stroke-linecap="round"
      stroke-dasharray="4 17"
    />
    <g
      transform="translate(450 306) rotate(-16)"
      fill="none"
      stroke="#ffd23f"
      stroke-width="9"
      stroke-linecap="round"
    >
      <circle r="15" />
      <path d="M15 0h58v15M54 0v11" />
    </g>
  </svg>`;
}
