import { css } from 'lit';

/** The stage is dark in any colour scheme, as a game's canvas is. */
export const stageStyles = css`
  .stage {
    --stage-sky: #3d2a6b;
    --stage-floor: #171a33;
    --play-focus: #fff;
    display: grid;
    flex: 1 0 auto;
    grid-template: auto 1fr auto / minmax(0, 1fr);
    padding: 0.4em 0.6em;
    background:
      radial-gradient(1.5px 1.5px at 20px 18px, #fffa, transparent) 0 0 / 131px 6em repeat-x,
      radial-gradient(1px 1px at 60px 52px, #fff9, transparent) 0 0 / 89px 6em repeat-x,
      linear-gradient(var(--stage-sky), var(--stage-floor) 7.5em);
    color: #fff;
  }
  .stage.space {
    --stage-sky: #12467a;
    --stage-floor: #0d1430;
  }
  .stage.forest {
    --stage-sky: #1b5c47;
    --stage-floor: #10221f;
  }
  .band {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0 clamp(0.3em, 2cqi - 0.4em, 1.5em);
    margin: 0;
    padding: 0;
    list-style: none;
  }
  .band li {
    display: grid;
    justify-items: center;
  }
  .band button,
  .band button:hover {
    border: 0;
    background: none;
    color: inherit;
  }
  .band .musician {
    position: relative;
    flex-direction: column;
    gap: 0;
    padding: 0.5em clamp(0.15em, 2cqi - 0.25em, 1em) 0.15em;
  }
  .band .musician[aria-pressed='true'] {
    background: radial-gradient(
      closest-side,
      color-mix(in srgb, var(--ink) 40%, transparent),
      transparent
    );
  }
  .label {
    display: flex;
    align-items: center;
    gap: 0.3em;
    border-block-end: 2px solid transparent;
    font-size: clamp(0.7em, 3cqi, 0.85em);
  }
  [aria-pressed='true'] .label,
  .musician:hover .label {
    border-color: var(--ink);
  }
  .shape {
    inline-size: 0.9em;
    fill: currentColor;
  }
  .badge {
    position: absolute;
    inset-block-start: 0;
    inset-inline-end: -0.3em;
    padding: 0 0.5em;
    border-radius: 1em;
    background: #d7daf0;
    color: #171a33;
    font-size: 0.7em;
    rotate: 8deg;
  }
  .badge.lead {
    background: var(--ink);
  }
  .portrait {
    inline-size: clamp(2.6em, min(12cqi, 11cqb), 5em);
    overflow: visible;
  }
  .figure {
    transform-origin: 32px 60px;
  }
  .asleep {
    filter: saturate(0.2) brightness(0.75);
  }
  .singing .figure {
    animation: hop-left 0.35s ease-out;
  }
  .off-beat .singing .figure {
    animation-name: hop-right;
  }
  @keyframes hop-left {
    25% {
      transform: translateY(-5px) rotate(-6deg) scale(0.96, 1.06);
    }
  }
  @keyframes hop-right {
    25% {
      transform: translateY(-5px) rotate(6deg) scale(0.96, 1.06);
    }
  }
  .band [role='switch'] {
    position: relative;
    inline-size: 44px;
    min-block-size: 28px;
    padding: 0;
  }
  [role='switch']::before,
  [role='switch']::after {
    content: '';
    position: absolute;
    box-sizing: border-box;
    border-radius: 1em;
  }
  [role='switch']::before {
    inset: 5px 6px;
    border: 2px solid #a9aed0;
  }
  [role='switch']::after {
    inset-inline-start: 10px;
    border: 5px solid #a9aed0;
    transition: inset-inline-start 0.15s;
  }
  [aria-checked='true']::before {
    border-color: var(--ink);
    background: var(--ink);
  }
  [aria-checked='true']::after {
    inset-inline-start: 24px;
    border-color: var(--stage-floor);
  }
  .caption {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0 1em;
    margin: 0.4em 0.3em 0;
    color: #d7daf0;
    font-size: 0.85em;
  }
  @container (width < 44em) {
    .badge {
      inset-inline-end: -0.9em;
      font-size: 0.62em;
    }
    /* Its text changes with each note, and the grid must not move under a finger. */
    .advice {
      min-block-size: 2lh;
    }
  }
  .prompter {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 0.9em;
    padding: 0.4em 0 0.6em;
  }
  .prompter .portrait {
    flex: none;
    inline-size: clamp(3.5em, 14cqi, 5.5em);
  }
  .bubble {
    --play-focus: #171a33;
    flex: 0 1 27em;
    min-block-size: 4em;
    align-content: center;
    margin: 0;
    padding: 0.5em 0.9em;
    border: 1px solid transparent;
    border-radius: 1em;
    border-end-start-radius: 0.15em;
    background: #fff4dc;
    color: #171a33;
  }
  .bubble summary {
    min-block-size: 24px;
    cursor: pointer;
  }
  .bubble b {
    display: block;
  }
  .bubble.right {
    background: #bdfbd8;
    animation: cheer 0.5s ease-out;
  }
  @keyframes cheer {
    40% {
      transform: scale(1.06) rotate(-1.5deg);
    }
  }
  @media (forced-colors: active) {
    .stage {
      border-block-end: 1px solid;
    }
    .label {
      border-color: ButtonFace;
    }
    .label .shape {
      color: ButtonText;
    }
  }
`;
