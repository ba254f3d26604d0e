import { css } from 'lit';

export const frameStyles = css`
  :host {
    position: relative;
    display: grid;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    block-size: 100%;
    background: var(--play-surface);
    container-type: inline-size;
  }
  .bar {
    --play-text: #f1f2f8;
    --play-focus: #9cc0ff;
    --play-surface-raised: #2a2e42;
    display: flex;
    align-items: center;
    padding-inline: 0.8em 0.1em;
    background: #12141f;
    color: var(--play-text);
  }
  @media (forced-colors: active) {
    .bar {
      --play-text: CanvasText;
      border-block-end: 1px solid;
    }
  }
  .bar button {
    outline-offset: -3px;
  }
  .bar button:first-child {
    margin-inline: -0.7em 0.2em;
  }
  .bar h2 {
    flex: 1;
    margin: 0;
    overflow: hidden;
    font-size: 1em;
    text-overflow: ellipsis;
    text-align: match-parent;
    white-space: nowrap;
  }
  .progress {
    display: flex;
    align-items: center;
    gap: 0.5em;
    margin-inline: 0.6em;
    font-size: 0.85em;
    white-space: nowrap;
  }
  .progress i {
    inline-size: 5em;
    block-size: 0.5em;
    border-radius: 1em;
    background: linear-gradient(#6fe0a8 0 0) 0 / var(--share) 100% no-repeat #ffffff2a;
    transition: background-size 0.4s;
  }
  .player {
    margin-inline: 0.6em;
    font-size: 0.85em;
    font-weight: 700;
    white-space: nowrap;
  }
  @container (width < 34em) {
    .player,
    .progress i {
      display: none;
    }
  }
  .screen,
  .scrim {
    grid-area: 2 / 1;
    position: relative;
    min-block-size: 0;
  }
  .screen {
    isolation: isolate;
  }
  .tip {
    position: absolute;
    z-index: 100;
    inset: auto 0.5em var(--tip-offset, 4.4em);
    inline-size: fit-content;
    max-inline-size: min(30em, 100% - 1em);
    margin: 0 auto;
    padding: 0.45em 1em;
    border: 2px solid #ffd24d;
    border-radius: var(--play-radius);
    background: #12141f;
    color: #fff;
    font-weight: 600;
    text-align: center;
    pointer-events: none;
    animation: rise 0.25s;
  }
  @media (pointer: coarse) {
    .tip {
      --tip-offset: 9.5em;
    }
  }
  .offline {
    position: absolute;
    z-index: 1;
    inset: auto 0 0;
    margin: 0;
    background: #ffd24d;
    color: #1e2233;
    font-weight: 600;
    text-align: center;
  }
  .scrim {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    place-items: center;
    padding: 0.5em;
    background: #0a0b14a6;
  }
  .dialog {
    position: relative;
    inline-size: min(28em, 100%);
    max-block-size: 100%;
    padding: 0.6em 1.1em 0;
    overflow: auto;
    border: 1px solid var(--play-border);
    border-radius: calc(var(--play-radius) * 1.4);
    outline: none;
    background: var(--play-surface);
    box-shadow: 0 14px 44px #0009;
    scroll-padding-block-end: 5em;
    animation: rise 0.18s;
  }
  .dialog:not(:has(.sticky)) {
    padding-block-end: 1.1em;
  }
  .dialog.wide {
    inline-size: min(40em, 100%);
  }
  @keyframes rise {
    from {
      translate: 0 14px;
      opacity: 0;
    }
  }
  .heading {
    display: flex;
    align-items: center;
    gap: 0.6em;
    min-block-size: 44px;
    margin-block-end: 0.4em;
  }
  .heading button {
    margin-inline-end: -0.6em;
  }
  h3 {
    flex: 1;
    margin: 0;
    font-size: 1.15em;
    text-align: match-parent;
  }
  h4 {
    margin: 1em 0 0.3em;
  }
  .dialog :is(p, ul) {
    margin-block: 0 0.8em;
  }
  .dialog ul {
    padding-inline-start: 1.2em;
  }
  .picture,
  .picture > * {
    display: block;
    flex: none;
    inline-size: 2.5em !important;
    block-size: 2.5em !important;
  }
  .buttons {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.6em;
  }
  .sticky {
    position: sticky;
    inset-block-end: 0;
    justify-content: end;
    padding-block: 0.7em 1em;
    background: var(--play-surface);
  }
  .dialog .note {
    flex: 1 1 8em;
    margin: 0;
    font-weight: 700;
  }
  .dialog play-question-form + .bad {
    margin-block: 0.6em 0;
  }
  .bad {
    color: var(--play-bad);
  }
  .choices {
    display: grid;
    gap: 0.45em;
  }
  .choices button {
    gap: 0.7em;
    padding-inline: 0.7em;
    text-align: start;
  }
  .choices button[aria-disabled] {
    border-style: dashed;
    background: none;
    color: var(--play-text-muted);
    opacity: 1;
  }
  .label {
    flex: 1;
    text-align: match-parent;
  }
  .label small {
    display: block;
    color: var(--play-text-muted);
    font-size: 0.875em;
    font-weight: 400;
  }
  .options {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(11em, 100%), 1fr));
    gap: 0 1em;
  }
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
`;
