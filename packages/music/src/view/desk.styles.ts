import { css } from 'lit';

export const deskStyles = css`
  .desk {
    position: relative;
    block-size: 100%;
    overflow: auto;
  }
  .main {
    display: flex;
    flex-direction: column;
    /* What is beside it on a wide screen peeps out below it on a narrow one. */
    min-block-size: 84%;
  }
  .main:only-child {
    min-block-size: 100%;
  }
  .side {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 0.7em;
    padding: 0.3em 0.7em 0.7em;
  }
  @container (min-width: 54em) {
    .desk:has(.side) {
      display: grid;
      grid-template: 100% / minmax(0, 1fr) 19em;
    }
    .main,
    .side {
      position: relative;
      overflow: auto;
    }
    .side {
      padding-block-start: 0.7em;
      border-inline-start: 1px solid color-mix(in srgb, var(--play-border) 45%, transparent);
    }
  }
  .main > .tools,
  .problem {
    padding: 0.5em;
  }
  @container (width < 44em) {
    .tools .wordy {
      position: absolute;
      inline-size: 1px;
      overflow: hidden;
      clip-path: inset(50%);
      white-space: nowrap;
    }
    .tools button {
      min-inline-size: 44px;
      padding-inline: 0.6em;
    }
  }
  .tools .pair {
    display: flex;
    gap: inherit;
  }
  @container (width < 36em) {
    .tools .pair,
    .tools .pair button {
      flex: 1 1 auto;
    }
    .tools .pair {
      inline-size: 100%;
    }
    .bubble,
    .tools .pair button {
      font-size: 0.9em;
    }
  }
  p {
    margin: 0;
  }
  .tools {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4em;
  }
  .tools .last {
    margin-inline-start: auto;
  }
  .tools .brief {
    inline-size: 44px;
    padding: 0;
  }
  .tools .transport {
    min-inline-size: 5.6em;
  }
  .tools button[aria-pressed='true'] {
    border-color: var(--play-accent);
    background: color-mix(in srgb, var(--play-accent) 20%, var(--play-surface-raised));
    box-shadow: inset 0 0 0 2px var(--play-accent);
  }
  svg.play,
  svg.stop,
  svg.next {
    fill: currentColor;
  }
  .problem {
    color: var(--play-bad);
  }
  .dials {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(8.5em, 1fr));
    gap: 0.4em 0.8em;
    font-size: 0.9em;
  }
  .dials label {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: end;
  }
  .dials span {
    color: var(--play-text-muted);
  }
  .dials b {
    color: var(--play-text);
  }
  .dials [type='range'] {
    block-size: 44px;
    margin: 0;
  }
  .figures {
    display: grid;
    gap: 0.3em;
    margin: 0;
    padding: 0.6em 0.7em;
    border-radius: calc(var(--play-radius) * 0.7);
    background: color-mix(in srgb, var(--play-text) 7%, var(--play-surface));
    font-size: 0.85em;
  }
  .figures div {
    display: flex;
    justify-content: space-between;
    gap: 1em;
  }
  .figures dd {
    margin: 0;
    font-weight: 700;
    white-space: nowrap;
  }
  .goals p {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 0.8em;
  }
  .goals p span {
    color: var(--play-text-muted);
    font-size: 0.85em;
  }
  .goals ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 12em), 1fr));
    gap: 0.3em;
    margin: 0.3em 0 0;
    padding: 0;
    font-size: 0.9em;
    line-height: 1.25;
  }
  .goals li {
    display: flex;
    align-items: center;
    gap: 0.5em;
    padding: 0.35em 0.6em;
    border-radius: calc(var(--play-radius) * 0.7);
    background: color-mix(in srgb, var(--play-text) 7%, var(--play-surface));
  }
  .goals li.met {
    background: color-mix(in srgb, var(--play-good) 16%, var(--play-surface));
  }
  .goals li b {
    margin-inline-start: auto;
    white-space: nowrap;
  }
  .dot {
    display: grid;
    flex: none;
    place-content: center;
    inline-size: 1.5em;
    block-size: 1.5em;
    border: 2px solid var(--play-border);
    border-radius: 50%;
  }
  .dot svg.icon {
    inline-size: 1em;
    stroke-width: 3.5;
  }
  .met .dot {
    border-color: var(--play-good);
    background: var(--play-good);
    color: var(--play-surface);
    animation: pop 0.35s ease-out;
  }
  @keyframes pop {
    50% {
      transform: scale(1.4);
    }
  }
  @media (forced-colors: active) {
    .tools button[aria-pressed='true'] {
      border: 3px solid Highlight;
    }
  }
`;
