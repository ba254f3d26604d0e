import { css, unsafeCSS } from 'lit';
import { CODE_FONT } from '../../view/code-font.ts';

// The board is a map, so its left and right never mirror.
export const sceneStyles = css`
  .world {
    --label: clamp(10.5px, 0.3em, 15px);
    position: absolute;
    top: 0;
    left: 0;
    direction: ltr;
    isolation: isolate;
    forced-color-adjust: none;
    transition: translate 0.35s ease-out;
  }
  .ground,
  .ground canvas,
  .wires {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
  }
  .wires {
    fill: none;
    stroke-width: 0.07;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .wires .casing {
    stroke: #1a1426;
    stroke-width: 0.11;
    opacity: 0.45;
  }
  .wires .idle {
    stroke-dasharray: 0.02 0.16;
  }
  .wires .live {
    stroke-width: 0.1;
  }
  .thing {
    position: absolute;
    top: 0;
    left: 0;
    width: 1em;
    height: 1em;
    pointer-events: none;
    translate: calc(var(--x) * 1em) calc(var(--y) * 1em);
    transition: translate var(--beat) ease-in-out;
  }
  .layer {
    position: absolute;
    inset: 0;
    transition: var(--beat) ease-in-out;
    transition-property: opacity, rotate, scale;
  }
  .sprite {
    position: absolute;
    inset: calc((1 - var(--tiles)) * 0.5em);
    width: calc(var(--tiles) * 1em);
    height: calc(var(--tiles) * 1em);
  }
  .late {
    transition-delay: calc(var(--beat) * 0.6);
  }
  .gone {
    opacity: 0;
  }
  .sinks {
    transform-origin: 50% 100%;
  }
  .sinks.gone {
    scale: 1 0.2;
  }
  .swings {
    transform-origin: 12% 50%;
  }
  .swings.gone {
    opacity: 1;
    scale: 0.18 1;
  }
  .pops {
    transition-duration: 0.3s;
  }
  .pops.gone {
    scale: 0.2;
  }
  .beam {
    translate: 0 -0.12em;
  }
  .handle {
    translate: 0 0.1em;
    transition-duration: 0.25s;
  }

  .tag,
  .number {
    position: absolute;
    left: 50%;
    translate: -50% 0;
    white-space: nowrap;
    font: 700 var(--label) / 1.25 ${unsafeCSS(CODE_FONT)};
  }
  .tag {
    padding: 0 0.35em;
    border: 1px solid var(--tint);
    border-radius: 0.5em;
    background: #12101f;
    color: var(--tint);
    text-align: center;
  }
  .tag b {
    display: block;
    color: #fff;
  }
  .tag.up {
    bottom: 115%;
  }
  .tag.up:is(.statue, .door) {
    bottom: 130%;
  }
  .tag.hub {
    bottom: 70%;
  }
  .tag.down {
    top: 98%;
  }
  .tag:is(.left, .right) {
    top: 35%;
    left: 100%;
    translate: 0 -50%;
  }
  .tag.left {
    left: 0;
    translate: -100% -50%;
  }
  .tag.plate {
    border-color: transparent;
    font-weight: 400;
  }
  .number {
    top: 50%;
    min-width: 1.35em;
    translate: -50% -50%;
    border-radius: 1em;
    background: #12101f;
    color: #fff;
    text-align: center;
  }

  .hero {
    transition: translate var(--stride) linear;
  }
  .frames {
    position: absolute;
    bottom: 0.1em;
    left: -0.05em;
    width: 1.1em;
    height: 1.375em;
    overflow: hidden;
    transform-origin: 50% 70%;
  }
  .frames canvas {
    display: block;
    width: 400%;
    height: 100%;
  }
  .leaving .frames {
    opacity: 0;
    rotate: 1turn;
    scale: 0.1;
    transition: 0.7s ease-in 0.1s;
  }
  .sparks i {
    position: absolute;
    inset: 40%;
    border-radius: 30%;
    background: currentColor;
    opacity: 0;
  }
  .sparks i:nth-child(odd) {
    inset: 44%;
    background: #fff;
  }
  .jammed .layer {
    filter: drop-shadow(0 0 0.1em #ff2440) drop-shadow(0 0 0.06em #ff2440);
  }

  @media (prefers-reduced-motion: no-preference) {
    .walking .frames canvas {
      animation: stride 0.42s steps(4) infinite;
    }
    .sparks i {
      animation: spark 0.6s ease-out;
    }
    .jammed {
      animation: jolt 0.09s 4 alternate;
    }
    .shuttles {
      animation: shuttle calc(var(--tiles-long) * 0.6s) linear infinite alternate
        var(--motion, running);
    }
    .hovers:not(.gone) .sprite {
      animation: hover 1s ease-in-out infinite alternate var(--motion, running);
    }
    .flickers:not(.gone) .sprite,
    .beam .sprite {
      animation: flicker 0.3s infinite alternate var(--motion, running);
    }
  }
  @keyframes stride {
    to {
      translate: -100% 0;
    }
  }
  @keyframes hover {
    to {
      translate: 0 -0.1em;
    }
  }
  @keyframes flicker {
    to {
      scale: 0.92 1.04;
    }
  }
  @keyframes jolt {
    to {
      rotate: 7deg;
    }
  }
  @keyframes shuttle {
    to {
      translate: calc(var(--end-x) * 1em) calc(var(--end-y) * 1em);
    }
  }
  @keyframes spark {
    from {
      opacity: 1;
      transform: rotate(var(--turn)) translateX(0);
    }
    60% {
      opacity: 1;
    }
    to {
      transform: rotate(var(--turn)) translateX(var(--reach)) scale(0.4);
    }
  }
`;
