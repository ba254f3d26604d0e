import { css } from 'lit';

export const floorPlanStyles = css`
  .plan {
    display: block;
    direction: ltr;
    overflow: visible;
    forced-color-adjust: none;
  }
  .plan .room {
    cursor: pointer;
  }
  .plan .room:hover .floor {
    filter: brightness(1.06);
  }
  .plan .sign {
    pointer-events: none;
    font-size: 17px;
    font-weight: 700;
    fill: #fff;
  }
  .plan .sign rect {
    fill: #2b2d4a;
    stroke: #fff;
    stroke-width: 1.5;
  }
  .plan .sign.current {
    fill: #2b2d4a;
  }
  .plan .sign.current rect {
    fill: #ffd23f;
    stroke: #2b2d4a;
    stroke-width: 2.5;
  }
  .plan .trail {
    fill: none;
    stroke: #17714b;
    stroke-width: 9;
    stroke-linecap: round;
    stroke-dasharray: 0 20;
    pointer-events: none;
  }
  .plan .player {
    transition: translate 0.18s ease-out;
  }
  .plan .call {
    animation: call 0.5s ease-in-out 6 alternate;
  }
  @keyframes call {
    to {
      translate: 0 -7px;
    }
  }
`;
