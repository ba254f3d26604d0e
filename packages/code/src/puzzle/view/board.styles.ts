import { css } from 'lit';

export const boardStyles = css`
  :host {
    --play-text: #f3f1fb;
    --play-text-muted: #c3c0d6;
    --play-border: #6c6890;
    --play-surface-raised: #252240;
    --play-accent: #7ee8b0;
    --play-on-accent: #0c2418;
    --play-focus: #9cc0ff;
    position: relative;
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    min-block-size: 0;
    background: #14121f;
    color: var(--play-text);
    color-scheme: dark;
  }
  @media (forced-colors: active) {
    .haul {
      color: CanvasText;
    }
  }
  .surface {
    position: relative;
    overflow: clip;
    outline-offset: -3px;
    cursor: pointer;
    user-select: none;
    -webkit-user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.3em;
    padding: 0.25em 0.4em;
    font-size: 0.85em;
  }
  .bar button {
    min-block-size: 34px;
    gap: 0.3em;
    padding: 0 0.6em;
    white-space: nowrap;
  }
  .bar button.icon {
    inline-size: 34px;
    padding: 0;
  }
  .bar [aria-pressed='true'],
  .bar [aria-expanded='true'] {
    color: var(--play-accent);
  }
  .haul {
    display: flex;
    align-items: center;
    gap: 0.25em;
    margin-inline-end: auto;
    font-weight: 700;
  }
  .haul svg {
    color: #ff86b9;
  }
  .places {
    position: absolute;
    inset: 2.9em 0.4em auto auto;
    inset-inline: auto 0.4em;
    z-index: 1;
    max-block-size: calc(100% - 3.4em);
    margin: 0;
    padding: 0.25em;
    overflow: auto;
    border: 1px solid var(--play-border);
    border-radius: var(--play-radius);
    background: #14121f;
    font-size: 0.85em;
    list-style: none;
  }
  .places button {
    justify-content: space-between;
    inline-size: 100%;
    min-block-size: 36px;
    gap: 1.5em;
    outline-offset: -3px;
  }
  .places .muted {
    font-weight: 400;
  }
`;
