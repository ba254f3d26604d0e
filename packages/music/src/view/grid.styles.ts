import { css } from 'lit';

export const gridStyles = css`
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    --name: 2.6em;
    --head: 1.8em;
  }
  .frame {
    display: grid;
    overflow-x: auto;
    scroll-padding-inline-start: var(--name);
    scrollbar-color: #fff6 transparent;
  }
  .sheet {
    position: relative;
    display: grid;
    inline-size: 100%;
    min-inline-size: calc(var(--name) + var(--steps) * 28px);
    max-inline-size: calc(var(--name) + var(--steps) * 7em);
    margin-inline: auto;
    user-select: none;
  }
  [role='row'] {
    display: grid;
    grid-template-columns: var(--name) repeat(var(--steps), minmax(0, 1fr));
  }
  .name,
  .head,
  .cell {
    position: relative;
    display: grid;
    place-items: center;
    min-block-size: 0;
  }
  .name {
    position: sticky;
    inset-inline-start: 0;
    z-index: 2;
    background: var(--stage-floor);
  }
  .name span:not(.visually-hidden) {
    display: grid;
    place-items: center;
    min-inline-size: 2.4em;
    block-size: 1.9em;
    border-radius: 1em;
    background: hsl(var(--hue) 45% 22%);
    color: hsl(var(--hue) 100% 88%);
    font-size: 0.8em;
    font-weight: 700;
  }
  .name span.home {
    outline: 2px solid;
    outline-offset: -1px;
  }
  .head {
    display: flex;
    justify-content: center;
    border-start-start-radius: 0.6em;
    border-start-end-radius: 0.6em;
    color: #c5c9e6;
  }
  .head span {
    font-size: 0.8em;
    white-space: nowrap;
  }
  .head.chord,
  .head.now {
    color: #fff;
    font-weight: 700;
  }
  .head svg.icon {
    inline-size: 1.1em;
  }
  .head .tick {
    color: #7dffb8;
  }
  .head .cross,
  .cell.wrong .own {
    color: #ff97a4;
  }
  .cell {
    cursor: pointer;
    touch-action: manipulation;
    -webkit-tap-highlight-color: transparent;
  }
  .cell::before {
    content: '';
    position: absolute;
    inset: 2px;
    border-radius: 0.5em;
    background: hsl(var(--hue) 70% 62% / 0.13);
  }
  .cell:not(:has(.shape))::before {
    background-image: radial-gradient(circle, #ffffff70 1.5px, transparent 2.5px);
  }
  .cell.odd-bar::before {
    background-color: hsl(var(--hue) 70% 62% / 0.22);
  }
  .cell.downbeat {
    box-shadow: -1px 0 #ffffff38;
  }
  .cell.fixed {
    cursor: default;
  }
  @media (hover: hover) {
    .cell:not(.fixed):hover::before {
      box-shadow: inset 0 0 0 2px var(--ink);
    }
  }
  .cell:focus-visible {
    z-index: 1;
    border-radius: 0.6em;
    outline: 3px solid #fff;
    outline-offset: -3px;
  }
  .now {
    background: #ffffff2e;
  }
  .shape {
    fill: currentColor;
    overflow: visible;
  }
  .own {
    position: absolute;
    z-index: 1;
    inline-size: min(76%, 2.4em);
    block-size: min(70%, 2.4em);
    stroke: #fff;
    stroke-width: 1.5;
    stroke-linejoin: round;
    filter: drop-shadow(0 0 5px currentColor);
    animation: appear 0.25s ease-out;
  }
  .others {
    position: absolute;
    inset-block-end: 4px;
    inset-inline: 4px;
    display: flex;
    gap: 1px;
  }
  .cell:not(.filled) .others {
    inset-block: 0;
    align-items: center;
    justify-content: center;
  }
  .others .shape {
    inline-size: 0.85em;
    min-inline-size: 0;
    opacity: 0.8;
  }
  .filled .others .shape {
    inline-size: 0.6em;
  }
  .shape {
    transition: scale 0.35s;
  }
  .now .shape {
    z-index: 1;
    scale: 1.35;
    opacity: 1;
    transition: none;
  }
  .now.filled::after {
    content: '';
    position: absolute;
    inline-size: 2em;
    block-size: 2em;
    border: 2px solid var(--ink);
    border-radius: 50%;
    opacity: 0;
    pointer-events: none;
    animation: ripple 0.45s ease-out;
  }
  .cell svg.lock {
    position: absolute;
    z-index: 1;
    inline-size: 0.8em;
    block-size: 0.8em;
    color: #171a33;
    stroke-width: 3;
  }
  .thread {
    position: absolute;
    inset-block-start: var(--head);
    inset-inline-start: var(--name);
    inline-size: calc(100% - var(--name));
    block-size: calc(100% - var(--head));
    fill: none;
    stroke: var(--ink);
    opacity: 0.55;
  }
  .thread polyline {
    stroke-width: 3px;
    stroke-linejoin: round;
    vector-effect: non-scaling-stroke;
  }
  [role='grid'] {
    display: grid;
    grid-template: var(--head) repeat(var(--rows), minmax(25px, 1fr)) / minmax(0, 1fr);
    overflow: clip;
  }
  @keyframes appear {
    from {
      transform: scale(0.2);
    }
    70% {
      transform: scale(1.15);
    }
  }
  @keyframes ripple {
    from {
      opacity: 0.9;
    }
    to {
      scale: 2.2;
    }
  }
  @media (forced-colors: active) {
    .cell {
      border: 1px solid GrayText;
    }
    .now {
      border-inline: 3px solid Highlight;
    }
    .shape,
    .name span:not(.visually-hidden),
    .head svg.icon,
    .cell.wrong .own {
      color: CanvasText;
      stroke: CanvasText;
      filter: none;
    }
    .cell svg.lock {
      color: Canvas;
    }
    .thread {
      stroke: CanvasText;
    }
  }
`;
