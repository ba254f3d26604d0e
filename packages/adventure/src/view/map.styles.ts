import { css } from 'lit';

export const mapStyles = css`
  .building {
    grid-area: map;
    background:
      radial-gradient(#ffffff1f 1.5px, transparent 2px) 0 0 / 24px 24px,
      radial-gradient(closest-corner, #3f6f86, #26405c);
  }
  .window {
    position: absolute;
    inset: 0;
    container-type: size;
    direction: ltr;
    outline-color: #ffd23f;
    outline-offset: -4px;
  }
  /* A floor that fits is centred. A larger one slides to keep the player in view. */
  .plan {
    --margins: 0.44;
    --across: calc(var(--columns) + var(--margins));
    --along: calc(var(--rows) + var(--margins));
    --cell: clamp(3.2em, min(96cqw / var(--across), var(--share, 72cqh) / var(--along)), 8.5em);
    --spare-x: calc(100cqw - var(--cell) * var(--across));
    --spare-y: calc(100cqh - var(--cell) * var(--along));
    --follow-x: calc(50cqw - var(--cell) * (var(--x) + 0.72));
    --follow-y: calc(50cqh - var(--cell) * (var(--y) + 0.72));
    position: absolute;
    inline-size: calc(var(--cell) * var(--across));
    block-size: calc(var(--cell) * var(--along));
    translate: clamp(
        min(var(--spare-x), var(--spare-x) / 2),
        var(--follow-x),
        max(0px, var(--spare-x) / 2)
      )
      clamp(min(var(--spare-y), var(--spare-y) / 3), var(--follow-y), max(0px, var(--spare-y) / 3));
    transition: translate 0.25s ease-out;
    animation: floor 0.3s ease-out;
  }
  .floors,
  .follow {
    position: absolute;
    inset-inline-start: 0.7em;
    padding: 0.25em 0.7em;
    border-radius: 1.2em;
    background: #1b2238;
    color: #fff;
    font-size: 0.85em;
  }
  .floors {
    inset-block-start: 0.7em;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.35em;
    pointer-events: none;
  }
  .floors i {
    position: relative;
    min-inline-size: 1.5em;
    border-radius: 0.4em;
    background: #3b4668;
    font-style: normal;
    font-weight: 700;
    text-align: center;
  }
  .floors .current {
    outline: 2px solid transparent;
    background: #fff;
    color: #1b2238;
  }
  .floors .waiting::after {
    content: '';
    position: absolute;
    inset-block-start: -0.3em;
    inset-inline-end: -0.3em;
    border: 0.35em solid #ffd23f;
    border-radius: 50%;
  }
  .follow {
    inset-block-end: 0.7em;
  }
  .pad {
    position: absolute;
    inset-block-end: 0.6em;
    inset-inline-end: 0.6em;
    display: grid;
    grid-template: '. up .' 'left down right';
    gap: 3px;
  }
  .pad button {
    inline-size: 44px;
    padding: 0;
    box-shadow: 0 3px 0 #0005;
  }
  .pad .blocked {
    border-style: dashed;
    background: #1b2238cc;
    color: #aab4c8;
    box-shadow: none;
  }
  .pad .up {
    grid-area: up;
  }
  .pad .down {
    grid-area: down;
    --turn: 180deg;
  }
  .pad .left,
  .pad .right:dir(rtl) {
    grid-area: left;
  }
  .pad .right,
  .pad .left:dir(rtl) {
    grid-area: right;
  }
  .pad .left {
    --turn: -90deg;
  }
  .pad .right {
    --turn: 90deg;
  }
  .pad svg {
    rotate: var(--turn);
  }
  @keyframes floor {
    from {
      opacity: 0;
    }
  }
  @media (pointer: coarse) {
    .building .follow {
      display: none;
    }
  }
  /* The plan gives way to the pad, which would cover its rooms. */
  @container (max-width: 42em) {
    .window {
      --share: 100cqh;
      inset-block-end: 52px;
      overflow: clip;
    }
    .building .follow {
      display: none;
    }
    .floors {
      inset-block: auto 0.9em;
      max-inline-size: calc(100% - 210px);
    }
    .floors b:has(+ i) {
      display: none;
    }
    .pad {
      inset-block-end: 6px;
      grid-template: 'left up down right';
    }
  }
`;
