import { css } from 'lit';

export const courseStyles = css`
  .guest,
  play-course-map {
    position: absolute;
    inset: 0;
    block-size: 100%;
  }
  .row {
    --play-text: #fff;
    position: absolute;
    z-index: 1;
    inset-inline: 0.6em;
    display: flex;
    align-items: start;
    gap: 0.45em;
    color: var(--play-text);
    pointer-events: none;
  }
  .top {
    inset-block-start: 0.6em;
  }
  .bottom {
    inset-block-end: 0.7em;
    align-items: end;
    justify-content: space-between;
  }
  .row button {
    pointer-events: auto;
  }
  .row :focus-visible {
    outline: 3px solid #fff;
    outline-offset: 0;
    box-shadow: 0 0 0 6px #1a1426;
  }
  .plate {
    flex: none;
    margin: 0;
    padding: 0.35em 0.8em;
    border: 2px solid #ffffff40;
    border-radius: 0.9em;
    background: #171a29;
    box-shadow: 0 3px 0 #0004;
  }
  button.plate:hover {
    background: #2c3150;
  }
  .hero {
    flex: 0 1 auto;
    min-inline-size: 0;
    margin-inline-end: auto;
    padding-inline-start: 0.35em;
  }
  .lines {
    display: grid;
    min-inline-size: 0;
    line-height: 1.2;
    text-align: start;
  }
  .lines b {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .lines small {
    font-size: 0.8em;
    font-weight: 500;
  }
  .gauge {
    min-inline-size: 6em;
    block-size: 0.4em;
    margin-block: 0.25em 0.1em;
    border-radius: 1em;
    background: linear-gradient(#6fe0a8 0 0) 0 / var(--share) 100% no-repeat #ffffff30;
    transition: background-size 0.8s;
  }
  .purse {
    display: flex;
    align-items: center;
    gap: 0.25em;
    font-weight: 800;
  }
  .tempting {
    position: relative;
    border-color: #ffd24d;
  }
  .tempting::after {
    content: '';
    position: absolute;
    inset-block-start: -0.4em;
    inset-inline-end: -0.3em;
    padding: 0.35em;
    border: 2px solid #171a29;
    border-radius: 50%;
    background: #ffd24d;
  }
  .onward,
  .onward:hover {
    padding: 0.5em 1.1em 0.65em;
    border: 2px solid #1a1426;
    border-radius: 0.9em;
    background: #ffd24d;
    color: #2b1d12;
    box-shadow:
      inset 0 -4px 0 #0002,
      0 3px 0 #0004;
    font-size: 1.1em;
    font-weight: 800;
    line-height: 1.15;
    overflow-wrap: anywhere;
  }
  .onward:hover {
    background: #ffe07e;
  }
  @container (width < 36em) {
    .row {
      font-size: 0.85em;
    }
    .roomy {
      display: none;
    }
    .gauge {
      min-inline-size: 3em;
    }
    .onward,
    .onward:hover {
      font-size: 1em;
    }
  }
  @media (forced-colors: active) {
    .row {
      --play-text: CanvasText;
    }
    .plate,
    .onward,
    .onward:hover {
      background: Canvas;
      color: CanvasText;
    }
  }
`;
