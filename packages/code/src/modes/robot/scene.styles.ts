import { css } from 'lit';

export const sceneStyles = css`
  :host {
    position: relative;
    display: block;
    overflow: hidden;
    direction: ltr;
    forced-color-adjust: none;
  }
  svg {
    position: absolute;
    inset: 0;
    inline-size: 100%;
    block-size: 100%;
    user-select: none;
  }
  .numbers {
    fill: #fff;
    font: 700 14px var(--play-font);
    text-anchor: middle;
  }
  .home {
    fill: #fff2;
    stroke: #fff9;
    stroke-width: 2.5;
    stroke-dasharray: 7 6;
  }
  .trail {
    fill: none;
    stroke: #fff;
    stroke-width: 7;
    stroke-dasharray: 0 16;
    stroke-linecap: round;
    opacity: 0.8;
  }
  .robot {
    transition: transform var(--ms) cubic-bezier(0.4, 0.1, 0.4, 1);
  }
  .face {
    transform: translate(calc(var(--dx) * 3.5px), calc(var(--dy) * 3.5px));
  }
  .eyes {
    transform: translate(calc(var(--dx) * 3px), calc(var(--dy) * 1.5px));
  }
  .lean {
    transform: rotate(calc(var(--dx) * 6deg));
    transform-origin: 0 16px;
  }
  .face,
  .eyes,
  .lean,
  .arm {
    transition: transform 140ms;
  }
  .won .open,
  .crashed .open {
    display: none;
  }
  .won .glad,
  .crashed .dazed,
  .puzzled .query {
    display: inline;
  }
  .piece {
    opacity: 0;
  }
  .won .arm {
    transform: translateX(4px) rotate(-85deg) scale(1.2);
  }
  .crashed .head {
    transform: rotate(-10deg);
  }

  @media (prefers-reduced-motion: reduce) {
    .robot,
    .face,
    .eyes,
    .lean,
    .arm {
      transition: none;
    }
  }
  @media (prefers-reduced-motion: no-preference) {
    .float,
    .idle .head {
      animation: float 1.3s ease-in-out infinite alternate;
    }
    .blink {
      transform-origin: 0 -16px;
      animation: blink 4s infinite;
    }
    .twinkle,
    .flame {
      animation: pulse 0.7s ease-in-out infinite alternate;
    }
    .twinkle.late {
      animation-delay: -0.7s;
    }
    .driving .wheel {
      animation: spin 0.4s linear infinite;
    }
    .driving .head {
      animation: float 0.12s infinite alternate;
    }
    .driving .dust {
      animation: dust 0.35s ease-out infinite;
    }
    .won .hop {
      animation: hop 0.3s ease-out 6 alternate;
    }
    .piece {
      animation: fly 1.1s ease-out;
    }
    .sparks {
      animation-duration: 0.5s;
    }
    .idle .float,
    .idle .head,
    .blink,
    .twinkle,
    .flame {
      animation-play-state: var(--motion, running);
    }
  }
  @keyframes float {
    to {
      transform: translateY(-2.5px);
    }
  }
  @keyframes blink {
    0%,
    94%,
    100% {
      transform: none;
    }
    97% {
      transform: scaleY(0.15);
    }
  }
  @keyframes pulse {
    to {
      transform: scale(0.85, 0.75);
    }
  }
  @keyframes spin {
    to {
      transform: rotate(1turn);
    }
  }
  @keyframes hop {
    to {
      transform: translateY(-9px);
    }
  }
  @keyframes dust {
    from {
      opacity: 0.6;
    }
    to {
      transform: translate(calc(var(--dx) * -30px), calc(var(--dy) * -26px));
    }
  }
  @keyframes fly {
    0% {
      opacity: 1;
      transform: rotate(var(--turn)) translateX(0) rotate(0);
    }
    70% {
      opacity: 1;
    }
    100% {
      transform: rotate(var(--turn)) translateX(var(--reach)) rotate(400deg);
    }
  }
`;
