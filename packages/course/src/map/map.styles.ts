import { css } from 'lit';
import { pictureStyles } from '../view/pictures.ts';

export const mapStyles = css`
  ${pictureStyles}
  :host {
    display: block;
    overflow: auto;
    /* A map does not turn round with the language. */
    direction: ltr;
    scrollbar-width: thin;
    scroll-padding: 4em 1em;
  }
  .sea {
    position: relative;
    min-inline-size: 100%;
    min-block-size: 100%;
    overflow: hidden;
    background: radial-gradient(ellipse at 50% 45%, var(--sea) 25%, var(--deep) 115%);
  }
  .sea > svg {
    position: absolute;
    inline-size: 100%;
    block-size: 100%;
  }
  g.locked {
    filter: saturate(0.45) brightness(0.92);
  }
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li,
  .hero {
    position: absolute;
  }
  .hero {
    inline-size: calc(54 * var(--unit));
    margin: calc(-40 * var(--unit)) calc(-60 * var(--unit));
    transition:
      left 0.9s ease-in-out,
      top 0.9s ease-in-out;
    animation: hop 0.45s 4 ease-in-out;
  }
  @keyframes hop {
    50% {
      translate: 0 -12%;
    }
  }
  button,
  button:hover {
    position: absolute;
    inset: calc(-80 * var(--unit)) auto auto calc(-95 * var(--unit));
    align-items: start;
    inline-size: calc(190 * var(--unit));
    padding: calc(118 * var(--unit)) 0 0;
    border: 0;
    background: none;
  }
  button:focus-visible {
    outline: none;
  }
  .sign {
    display: grid;
    justify-items: center;
    transition: scale 0.15s;
  }
  button:is(:hover, :focus-visible) .sign {
    scale: 1.07;
  }
  .name {
    display: flex;
    align-items: center;
    gap: 0.3em;
    padding: 0.22em 0.75em 0.34em;
    border: 2px solid #1a1426;
    border-radius: 0.7em;
    background: #fff6dc;
    color: #2b1d12;
    box-shadow:
      inset 0 -3px 0 #0002,
      0 3px 0 #0004;
    font-size: clamp(0.75em, 15 * var(--unit), 1.15em);
    font-weight: 800;
    line-height: 1.15;
  }
  .name span {
    display: -webkit-box;
    overflow: hidden;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }
  .name svg.icon {
    inline-size: 1.05em;
    block-size: 1.05em;
    stroke-width: 3;
  }
  .locked .name {
    background: #39405c;
    color: #eef0fa;
  }
  .passed .name {
    background: #17714b;
    color: #fff;
  }
  [aria-current]:not(.passed, .locked) .name {
    background: #ffd24d;
    box-shadow:
      inset 0 -3px 0 #0002,
      0 3px 0 #0004,
      0 0 18px 4px #fff3b0aa;
  }
  button:focus-visible .name {
    outline: 3px solid #fff;
    outline-offset: 0;
    box-shadow: 0 0 0 6px #1a1426;
  }
  .stars {
    margin-block-start: -0.2em;
    font-size: calc(17 * var(--unit));
  }
  @media (forced-colors: active) {
    .name,
    .locked .name,
    .passed .name,
    [aria-current]:not(.passed, .locked) .name {
      background: ButtonFace;
      color: ButtonText;
    }
    [aria-current] .name {
      border-width: 4px;
    }
  }
`;
