import { css } from 'lit';

export const resultStyles = css`
  :host {
    display: block;
    position: relative;
    block-size: 100%;
    overflow: auto;
    background: var(--play-surface);
  }
  .summary {
    padding: 1.2em 1em;
    background: radial-gradient(circle at 50% 0, #4a3f86, #191730 75%) #191730;
    color: #fff;
    text-align: center;
  }
  .summary.won {
    background: radial-gradient(circle at 50% 0, #1d6e52, #10262b 75%) #10262b;
  }
  .stars {
    display: flex;
    justify-content: center;
    align-items: end;
    color: #ffffff55;
    font-size: 2em;
    line-height: 1;
  }
  .stars :nth-child(2) {
    margin-block-end: 0.15em;
    font-size: 1.3em;
  }
  .lit svg {
    color: #ffd24d;
    fill: #ffd24d;
    filter: drop-shadow(0 0 8px #ffb30099);
    animation: pop 0.5s backwards cubic-bezier(0.2, 1.8, 0.5, 1);
  }
  .lit:nth-child(2) svg {
    animation-delay: 0.2s;
  }
  .lit:nth-child(3) svg {
    animation-delay: 0.4s;
  }
  @keyframes pop {
    from {
      scale: 0;
    }
  }
  h3 {
    margin: 0;
    font-size: 2em;
    font-weight: 800;
  }
  .grade,
  dl {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    align-items: center;
    gap: 0.3em 0.8em;
    margin: 0.2em 0 0;
  }
  .grade b {
    font-size: 1.6em;
  }
  .badge {
    padding: 0.1em 0.7em;
    border: 1px solid;
    border-radius: 1em;
    font-weight: 700;
  }
  .badge.passed {
    color: #a5f5cc;
  }
  dl div {
    display: flex;
    flex-direction: column-reverse;
    margin-block-start: 0.5em;
    padding: 0.3em 0.9em;
    border-radius: var(--play-radius);
    background: #0005;
  }
  dt {
    font-size: 0.8em;
  }
  dd {
    margin: 0;
    font-size: 1.15em;
    font-weight: 800;
  }
  @media (forced-colors: active) {
    .summary,
    .badge.passed {
      color: CanvasText;
    }
  }
  .details {
    max-inline-size: 46em;
    margin-inline: auto;
    padding: 1em;
  }
  .next {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.6em 1em;
  }
  .next p {
    flex: 1 1 14em;
    margin: 0;
  }
  h4 {
    margin: 1.2em 0 0.4em;
    font-size: 1.1em;
  }
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0.7em;
    padding-block: 0.7em;
    border-block-start: 1px solid color-mix(in srgb, var(--play-border) 40%, transparent);
  }
  .right .mark {
    color: var(--play-good);
  }
  .wrong .mark {
    color: var(--play-bad);
  }
  .prompt {
    font-weight: 600;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.6em;
  }
  .row > div {
    min-inline-size: 0;
  }
`;
