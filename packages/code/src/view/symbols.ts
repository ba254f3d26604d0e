import { html, type TemplateResult } from 'lit';

const PATHS = {
  run: 'M7 4.5v15l12-7.5z',
  step: 'M5 5.5v13l9-6.5zM18.5 5v14',
  stop: 'M6.5 6.5h11v11h-11z',
  reset: 'M19 5.5v13l-9-6.5zM5.5 5v14',
  check: 'M4.5 12.5l5 5 10-11',
  cross: 'M6 6l12 12M18 6L6 18',
  warning: 'M12 4L2.5 20h19zM12 10.5v4M12 17.4v.1',
  circle: 'M12 5a7 7 0 1 0 .01 0z',
  undo: 'M9 5L4 10l5 5M4 10h10a5 5 0 0 1 0 10h-3',
  redo: 'M15 5l5 5-5 5M20 10H10a5 5 0 0 0 0 10h3',
  startOver: 'M4 4v5h5M4.5 9A8 8 0 1 1 4.6 15',
  speed: 'M4.5 18a9 9 0 1 1 15 0M12 13.5l4-5',
};
const FILLED = new Set(['run', 'step', 'stop', 'reset']);

export function symbol(name: keyof typeof PATHS): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
    <path
      d=${PATHS[name]}
      fill=${FILLED.has(name) ? 'currentColor' : 'none'}
      stroke="currentColor"
      stroke-width="2.2"
      stroke-linecap="round"
      stroke-linejoin="round"
    />
  </svg>`;
}
